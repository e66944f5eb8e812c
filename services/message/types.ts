import type { AppContext, VNode, VNodeChild } from 'vue'
import type { MessageOptions, MessageType } from '../../composables/message/types'

/** The content alone, an error to show the message of, or options. */
export type MessageInput = string | number | VNode | (() => VNodeChild) | Error | MessageOptions

export interface MessageHandle {
  /** Closes the message, if it is still open. */
  close: () => void
  /** Changes what is given and keeps the rest, and starts the time again. Does nothing once it has closed. */
  update: (input: MessageInput) => void
}

/** Shows a message. The context is needed only to name another app than the one that calls. */
export type ShowMessage = (input: MessageInput, context?: AppContext | null) => MessageHandle

/** What to show of an outcome, or a function of the outcome that gives it. With nothing, the message closes. */
export type MessageOutcome<T> = Exclude<MessageInput, () => VNodeChild> | ((outcome: T) => MessageInput | void)

/** The three texts of a promise's message, beside options that they share. */
export interface PromiseMessages<T> extends Omit<MessageOptions, 'message' | 'type' | 'grouping'> {
  /** Stays until the promise settles. */
  loading?: MessageInput
  /** Takes its place when the promise is fulfilled. */
  success?: MessageOutcome<T>
  /** Takes its place when the promise is rejected. */
  error?: MessageOutcome<Error>
}

export interface MessageService extends ShowMessage, Record<MessageType, ShowMessage> {
  /** Follows a promise in one message, and returns that promise. */
  promise: <P extends PromiseLike<unknown>>(
    promise: P,
    messages: PromiseMessages<Awaited<P>>,
    context?: AppContext | null,
  ) => P
  /** Closes all that this service has shown, or those of one type. */
  closeAll: (type?: MessageType) => void
}
