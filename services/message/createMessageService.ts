import { h, hasInjectionContext } from 'vue'
import type { AppContext } from 'vue'
import { MessageList } from '../../components/messageList'
import { configOf, configuredApps, currentContext } from '../../composables/internal/config'
import { mountContent } from '../../composables/internal/mountContent'
import { callHandler } from '../../composables/internal/owner'
import { ownerIn } from '../../composables/internal/vueTree'
import { addMessage, closeMessages } from '../../composables/message/messageQueue'
import type { Caller } from '../../composables/message/messageQueue'
import type { FullOptions } from '../../composables/message/openMessage'
import type { MessageOptions, MessageType } from '../../composables/message/types'
import type { Stop } from '../../core/dom/listen'
import { perBurst } from '../../core/message/perBurst'
import { followPromise } from './followPromise'
import { checkMessage, optionsOf, TYPES, withDefaults } from './options'
import type { Defaults } from './options'
import type { MessageHandle, MessageInput, MessageService, ShowMessage } from './types'

/** With no plugin and no calling component, finding the app takes a search of the page. */
const contextInPage = /* @__PURE__ */ perBurst(currentContext)

function contextFor(given?: AppContext | null): AppContext | undefined {
  if (given?.provides) return given
  return configuredApps.length > 0 || hasInjectionContext() ? currentContext() : contextInPage()
}

/** A message that came before its app takes the context that there is by the time it is drawn. */
function draw(into: Element, context?: AppContext): Stop {
  return mountContent(into, context ?? currentContext(), () => h(MessageList))
}

/** Makes a service, with a shortcut for each type, over the one queue. */
export function createMessageService(defaults: Defaults): MessageService {
  function show(input: MessageInput, context: AppContext | undefined, type?: MessageType): MessageHandle {
    const owner = ownerIn(context)
    let options: MessageOptions = {}
    let caller: Caller | undefined

    function merge(changes: MessageOptions): FullOptions {
      options = { ...options, ...changes }
      if (process.env.NODE_ENV !== 'production') checkMessage(defaults.kind, options, configOf(context).max)
      return withDefaults(options, defaults)
    }

    callHandler(owner, () => {
      caller = addMessage(merge({ ...optionsOf(input), ...type && { type } }), context, into => draw(into, context))
    })
    return {
      close: () => caller?.close(),
      update: changes => callHandler(owner, () => caller?.update(merge(optionsOf(changes)))),
    }
  }

  const showAs = (type?: MessageType): ShowMessage => (input, given) =>
    globalThis.document ? show(input, contextFor(given), type) : { close() {}, update() {} }

  const promise: MessageService['promise'] = (followed, messages, given) => {
    if (!globalThis.document) {
      // As in a browser, a rejection counts as handled.
      Promise.resolve(followed).catch(() => {})
      return followed
    }
    const context = contextFor(given)
    const owner = ownerIn(context)
    callHandler(owner, () => followPromise(followed, messages, options => show(options, context)))
    return followed
  }

  function closeAll(type?: MessageType): void {
    // As a listener it is given an event, which is no type.
    const only = TYPES.find(known => known === type)
    closeMessages(item => item.kind === defaults.kind && (!only || item.type === only))
  }

  return Object.assign(showAs(), ...TYPES.map(type => ({ [type]: showAs(type) })), { promise, closeAll })
}
