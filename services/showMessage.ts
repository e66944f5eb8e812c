import { createMessageService } from './message/createMessageService'
import type {
  MessageHandle, MessageInput, MessageOutcome, MessageService, PromiseMessages, ShowMessage,
} from './message/types'

export type { MessageHandle, MessageInput, MessageOutcome, MessageService, PromiseMessages, ShowMessage }

/** Shows a short message at the top of the window. */
export const showMessage: MessageService = /* @__PURE__ */ createMessageService({
  kind: 'message',
  position: 'top',
  duration: 3000,
})

/** `showMessage`, by the name that it has in templates. */
export const $message: MessageService = showMessage
