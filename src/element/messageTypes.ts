import type { AppContext, Component, HTMLAttributes, VNode } from 'vue'
import type { MessagePosition, MessageType } from '../../composables/message/types'

export type { MessageType }
export type MessagePlacement = MessagePosition
export type NotificationType = MessageType | ''
export type NotificationPosition = Exclude<MessagePosition, 'top' | 'bottom'>

interface SharedOptions {
  message?: string | VNode | (() => VNode)
  duration?: number
  showClose?: boolean
  customClass?: HTMLAttributes['class']
  /** Refused with a warning: text stays text. */
  dangerouslyUseHTMLString?: boolean
  // The rest is accepted and ignored.
  appendTo?: HTMLElement | string
  icon?: string | Component
  offset?: number
  zIndex?: number
}

export interface MessageOptions extends SharedOptions {
  type?: MessageType
  placement?: MessagePlacement
  grouping?: boolean
  onClose?: () => void
  plain?: boolean
  repeatNum?: number
}

export interface NotificationOptions extends SharedOptions {
  title?: string
  type?: NotificationType
  position?: NotificationPosition
  onClick?: () => void
  /** Unlike Element's, it gets no vnode. */
  onClose?(vnode?: VNode): void
  closeIcon?: string | Component
  progress?: boolean | object
  pauseOnHover?: boolean
}

export interface MessageHandler {
  close: () => void
}

export type NotificationHandle = MessageHandler

export type MessageOptionsWithType = Omit<MessageOptions, 'type'>
export type MessageParams = MessageOptions | MessageOptions['message']
export type MessageParamsWithType = MessageOptionsWithType | MessageOptions['message']
export type MessageTypedFn = (options?: MessageParamsWithType, appContext?: AppContext | null) => MessageHandler

export interface MessageFn {
  (options?: MessageParams, appContext?: AppContext | null): MessageHandler
  closeAll: (type?: MessageType) => void
  closeAllByPlacement: (placement: MessagePlacement) => void
}

export type Message = MessageFn & Record<MessageType, MessageTypedFn>

export type NotificationOptionsTyped = Omit<NotificationOptions, 'type'>
export type NotificationParams = NotificationOptions | string | VNode
export type NotificationParamsTyped = NotificationOptionsTyped | string | VNode
export type NotifyTypedFn = (options?: NotificationParamsTyped, appContext?: AppContext | null) => NotificationHandle

export interface NotifyFn {
  (options?: NotificationParams, appContext?: AppContext | null): NotificationHandle
  closeAll: () => void
  /** Does nothing, since the notifications lay themselves out. */
  updateOffsets: (position?: NotificationPosition) => void
}

export type Notify = NotifyFn & Record<MessageType, NotifyTypedFn>
