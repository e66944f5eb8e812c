import { hasInjectionContext, isVNode } from 'vue'
import type { AppContext } from 'vue'
import { drawMessages } from '../components/messageList'
import { configOf, configuredApps, currentContext } from '../composables/internal/config'
import { addMessage, closeMessages } from '../composables/message/messageQueue'
import type { FullOptions } from '../composables/message/messageQueue'
import type { MessageOptions, MessageType } from '../composables/message/messageTypes'
import { amount } from '../core/options/amount'
import type { Stop } from '../core/dom/listen'
import { perBurst } from '../core/message/perBurst'
import { aFunction, anAmount, check, oneOf, warn } from '../core/options/misuse'
import { mountContent } from './mountContent'
import type { MessageHandle, MessageInput, MessageService } from './showMessage'

const TYPES: MessageType[] = ['info', 'success', 'warning', 'error', 'primary']
const POSITION = /^(top|bottom)(-left|-right)?$/

function checkMessage(kind: string, options: MessageOptions & { dangerouslyUseHTMLString?: boolean }, max: unknown): void {
  const aPosition = oneOf('top', 'top-left', 'top-right', 'bottom', 'bottom-left', 'bottom-right')
  const rules = { type: oneOf(...TYPES), duration: anAmount, position: aPosition, placement: aPosition, onClose: aFunction, onClick: aFunction }
  for (const [name, rule] of Object.entries(rules)) {
    const value = options[name as keyof typeof rules]
    if (value != null && (value as unknown) !== '') check(kind, name, value, rule)
  }
  if (!options.title) check(kind, 'message', options.message, { test: value => value != null, expected: 'text, a VNode or a component' })
  if (max != null) check('plugin', 'max', max, { test: value => value as number >= 1, expected: 'a number, 1 or more' })
  if (options.dangerouslyUseHTMLString) warn(`${kind}: "dangerouslyUseHTMLString" is ignored, and text stays text. Pass a VNode.`)
}

/** With no plugin and no calling component, finding the app takes a search of the page. */
const contextInPage = /* @__PURE__ */ perBurst(currentContext)

/** A message that came before its app takes the context that there is by the time it is drawn. */
const draw = (into: Element): Stop => mountContent(into, currentContext(), drawMessages)

/** Makes a service, with a shortcut for each type, over the one queue. */
export function createMessageService(defaults: Omit<FullOptions, 'type'>): MessageService {
  const showAs = (forced?: MessageType) => (input: MessageInput, given?: AppContext | null): MessageHandle => {
    if (!globalThis.document) return { close() {} }
    const context = given?.provides ? given : configuredApps[0] || hasInjectionContext() ? currentContext() : contextInPage()
    const options = (input && typeof input === 'object' && !isVNode(input) ? input : { message: input }) as MessageOptions
    // By name, since a spread misses an Error's message.
    const { message, type, duration, placement, position = placement, showClose = defaults.showClose } = options
    if (process.env.NODE_ENV !== 'production') checkMessage(defaults.kind, options, configOf(context).max)
    return {
      close: addMessage({
        ...options,
        message,
        showClose,
        kind: defaults.kind,
        type: forced ?? (TYPES.includes(type!) ? type! : 'info'),
        position: POSITION.test(position!) ? position! : defaults.position,
        duration: duration === Infinity ? 0 : amount(duration, defaults.duration),
      }, context, draw),
    }
  }
  return Object.assign(showAs(), ...TYPES.map(type => ({ [type]: showAs(type) })), {
    // As a listener it is given an event, which is no type.
    closeAll: (type: MessageType) => closeMessages(item => item.kind === defaults.kind && (item.type === type || !TYPES.includes(type))),
  })
}
