import type { Component, FunctionalComponent, HTMLAttributes, VNode, VNodeChild } from 'vue'

export type MessageType = 'info' | 'success' | 'warning' | 'error' | 'primary'

export type MessagePosition = 'top' | 'top-left' | 'top-right' | 'bottom' | 'bottom-left' | 'bottom-right'

export type MessageContent = string | number | VNode | Component | (() => VNodeChild)

export interface MessageOptions {
  /** Text, which is never read as HTML; or a VNode, a component or a render function. */
  message?: MessageContent
  /** A line above the message. */
  title?: string
  /**
   * Sets the colour and the icon. Also shown as `data-type`.
   * @default 'info'
   */
  type?: MessageType
  /**
   * Milliseconds until it closes; 0 stays. A notification's default is 4500.
   * @default 3000
   */
  duration?: number
  /**
   * Adds a close button. A notification has one by default.
   * @default false
   */
  showClose?: boolean
  /**
   * Where it shows. A notification's default is `'top-right'`.
   * @default 'top'
   */
  position?: MessagePosition
  /** Another name for `position`. */
  placement?: MessagePosition
  /**
   * Joins an open message with the same content, title and position, which counts up and starts its time again.
   * @default false
   */
  grouping?: boolean
  /**
   * Whether Escape closes it.
   * @default true
   */
  escape?: boolean
  /** A class for the message's element. */
  customClass?: string
  /** Called once, however the message closes. */
  onClose?: () => unknown
  /** Called for a click on the message, other than on its close button. */
  onClick?: (event: MouseEvent) => unknown
}

export interface MessageItem {
  /** A key for `v-for`. */
  id: number
  /** Which service showed it. */
  kind: 'message' | 'notification'
  /** The content as it was given. */
  message?: MessageContent
  /** Draws content of any sort: `<component :is="item.content" />`. */
  content: FunctionalComponent
  /** The line above the message. */
  title?: string
  /** The type of its latest call. */
  type: MessageType
  /** Where it asks to be shown. */
  position: MessagePosition
  /** Its whole time in milliseconds, or 0. */
  duration: number
  /** Whether it asks for a close button. */
  showClose?: boolean
  /** How many calls `grouping` has joined in it. */
  count: number
  /** Bind these to its element: they announce it, pause it, and give the focus back. */
  props: HTMLAttributes
  /** Closes it. */
  close: () => void
}
