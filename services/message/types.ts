import type { AppContext, VNode, VNodeChild } from 'vue'
import type { MessageOptions, MessageType } from '../../composables/message/types'

/** The content alone, an error to show the message of, or options. */
export type MessageInput = string | number | VNode | (() => VNodeChild) | Error | MessageOptions

export interface MessageHandle {
  /** Closes the message, if it is still open. */
  close: () => void
}

/** Shows a message. The context is needed only to name another app than the one that calls. */
export type ShowMessage = (input: MessageInput, context?: AppContext | null) => MessageHandle

export interface MessageService extends ShowMessage, Record<MessageType, ShowMessage> {
  /** Closes all that this service has shown, or those of one type. */
  closeAll: (type?: MessageType) => void
}
