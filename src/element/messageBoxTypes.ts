import type { AppContext, Component, VNode } from 'vue'
import type { MessageBox, MessageBoxAction, MessageBoxOptions, MessageBoxResult } from '../../composables/useMessageBox'

export type Action = MessageBoxAction
export type MessageBoxType = '' | 'prompt' | 'alert' | 'confirm'
export type MessageBoxInputData = MessageBoxResult
/** Element's type for both kinds of answer, which lets either be read with no check. */
export type MessageBoxData = MessageBoxInputData & Action
export type MessageBoxInputValidator = ((value: string) => boolean | string) | undefined
export type MessageBoxActionHandlers = Record<Action, () => void>
export type Callback = ((value: string, action: Action) => unknown) | ((action: Action) => unknown)

/** Accepted and ignored: they choose among Element's own markup. */
interface Looks {
  boxType?: MessageBoxType
  buttonSize?: string
  cancelButtonLoadingIcon?: string | Component
  cancelButtonType?: string
  center?: boolean
  closeIcon?: string | Component
  confirmButtonLoadingIcon?: string | Component
  confirmButtonType?: string
  draggable?: boolean
  icon?: string | Component
  modal?: boolean
  modalClass?: string
  overflow?: boolean
  roundButton?: boolean
}

/** What `beforeClose` gets. What is written to it shows. */
export type MessageBoxState = MessageBox & Looks & { action?: Action, cancelButtonLoading?: boolean }

export interface ElMessageBoxOptions
  extends Looks, Omit<MessageBoxOptions, 'message' | 'title' | 'beforeClose' | 'callback' | 'signal'> {
  message?: string | VNode | ((handlers: MessageBoxActionHandlers) => VNode)
  title?: string | ElMessageBoxOptions
  beforeClose?: (action: Action, instance: MessageBoxState, done: () => void) => void
  callback?: Callback
  /** Refused with a warning: text stays text. */
  dangerouslyUseHTMLString?: boolean
}

type Content = ElMessageBoxOptions['message']

export interface ElMessageBoxShortcutMethod {
  (message: Content, options?: ElMessageBoxOptions, appContext?: AppContext | null): Promise<MessageBoxData>
  (
    message: Content,
    title: ElMessageBoxOptions['title'],
    options?: ElMessageBoxOptions,
    appContext?: AppContext | null,
  ): Promise<MessageBoxData>
}

export interface IElMessageBox {
  (options: ElMessageBoxOptions, appContext?: AppContext | null): Promise<MessageBoxData>
  alert: ElMessageBoxShortcutMethod
  confirm: ElMessageBoxShortcutMethod
  prompt: ElMessageBoxShortcutMethod
  /** Closes every open box, and leaves its promise pending. */
  close: () => void
}
