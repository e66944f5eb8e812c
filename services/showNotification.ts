import { createMessageService } from './message/createMessageService'
import type { MessageService } from './message/types'

/** Shows a message with a title and a close button, in a corner of the window. */
export const showNotification: MessageService = /* @__PURE__ */ createMessageService({
  kind: 'notification',
  position: 'top-right',
  duration: 4500,
  showClose: true,
})

/** `showNotification`, by the name that it has in templates. */
export const $notify: MessageService = showNotification
