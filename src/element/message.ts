import { noop } from '@vueuse/core'
import type { AppContext } from 'vue'
import { closeMessages } from '../../composables/message/messageQueue'
import { TYPES } from '../../services/message/options'
import { showMessage } from '../../services/showMessage'
import type { MessageInput, MessageService, ShowMessage } from '../../services/showMessage'
import { showNotification } from '../../services/showNotification'
import { installable } from './installable'
import type { Installable } from './installable'
import type {
  Message, MessageHandler, MessageParams, MessagePlacement, MessageType, NotificationParams, Notify,
} from './messageTypes'

type Show = (options?: MessageParams | NotificationParams, appContext?: AppContext | null) => MessageHandler

/** A copy of a service that takes Element's options, all of which ours either knows or ignores. */
function adapt(service: MessageService): Show & Record<MessageType, Show> {
  const loosen = (show: ShowMessage): Show => (options = '', context) => show(options as MessageInput, context)
  return Object.assign(loosen(service), ...TYPES.map(type => ({ [type]: loosen(service[type]) })))
}

function createMessage(): Message {
  return Object.assign(adapt(showMessage), {
    closeAll: showMessage.closeAll,
    closeAllByPlacement(placement: MessagePlacement) {
      closeMessages(item => item.kind === 'message' && item.position === placement)
    },
  })
}

function createNotify(): Notify {
  return Object.assign(adapt(showNotification), { closeAll: () => showNotification.closeAll(), updateOffsets: noop })
}

export const ElMessage: Installable<Message> = /* @__PURE__ */ installable(
  /* @__PURE__ */ createMessage(),
  part => ({ properties: { $message: part } }),
)

export const ElNotification: Installable<Notify> = /* @__PURE__ */ installable(
  /* @__PURE__ */ createNotify(),
  part => ({ properties: { $notify: part } }),
)
