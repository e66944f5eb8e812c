import type { AppContext } from 'vue'
import type { MessageBox, MessageBoxOptions } from '../../composables/useMessageBox'
import { handled } from '../../services/messageBox/handled'
import { closeAll, openBox } from '../../services/messageBox/openBox'
import { CONFIRM, optionsOf, PROMPT, STRICT_ALERT } from '../../services/messageBox/optionsOf'
import type { MessageBoxArguments } from '../../services/messageBox/types'
import { installable } from './installable'
import type { Installable } from './installable'
import type { IElMessageBox, MessageBoxData } from './messageBoxTypes'

/** Counts the calls of `close()`, of which Element tells nobody. */
let closings = 0

function isContext(value: unknown): value is AppContext {
  return !!value && typeof value === 'object' && 'provides' in value && 'config' in value
}

function ask(given: unknown[], defaults?: MessageBoxOptions): Promise<MessageBoxData> {
  // Element's options are ours, and some more that are ignored.
  const options = optionsOf(given.filter(each => !isContext(each)) as MessageBoxArguments, defaults)
  const { beforeClose, callback, distinguishCancelAndClose: isDistinct } = options
  const closingsBefore = closings
  let hasAnswer = false
  const isHeard = (): boolean => hasAnswer || closings === closingsBefore
  let instance: MessageBox | undefined

  const answer = new Promise<unknown>((resolve, reject) => {
    openBox({
      ...options,
      // Its promise is not returned, which would clear the `confirmButtonLoading` that it has set.
      beforeClose: beforeClose && ((action, box, done) => {
        instance = Object.assign(box, { action })
        void beforeClose(action, box, done)
      }),
      callback(result, box) {
        hasAnswer = isHeard()
        return hasAnswer && callback?.(result, box)
      },
    }, { dismissal: isDistinct ? 'close' : 'cancel', context: given.find(isContext) }).then(({ action, value }) => {
      if (callback || !isHeard()) return
      if (action !== 'confirm') reject(isDistinct ? action : 'cancel')
      else resolve(options.showInput ? { action, value: instance?.inputValue ?? value } : action)
    })
  }) as Promise<MessageBoxData>
  return globalThis.document ? answer : handled(answer)
}

function createMessageBox(): IElMessageBox {
  return Object.assign((...given: unknown[]) => ask(given), {
    alert: (...given: unknown[]) => ask(given, STRICT_ALERT),
    confirm: (...given: unknown[]) => ask(given, CONFIRM),
    prompt: (...given: unknown[]) => ask(given, PROMPT),
    close() {
      closings++
      closeAll()
    },
  })
}

export const ElMessageBox: Installable<IElMessageBox> = /* @__PURE__ */ installable(
  /* @__PURE__ */ createMessageBox(),
  part => ({
    properties: { $msgbox: part, $messageBox: part, $alert: part.alert, $confirm: part.confirm, $prompt: part.prompt },
  }),
)
