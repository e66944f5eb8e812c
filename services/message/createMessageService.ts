import { hasInjectionContext, isVNode } from 'vue'
import type { AppContext } from 'vue'
import { drawMessages } from '../../components/messageList'
import { configOf, configuredApps, currentContext } from '../../composables/internal/config'
import { mountContent } from '../../composables/internal/mountContent'
import { reportError } from '../../composables/internal/owner'
import { ownerIn } from '../../composables/internal/vueTree'
import { addMessage, closeMessages } from '../../composables/message/messageQueue'
import type { FullOptions } from '../../composables/message/messageQueue'
import type { MessageOptions, MessagePosition, MessageType } from '../../composables/message/types'
import type { Stop } from '../../core/dom/listen'
import { perBurst } from '../../core/message/perBurst'
import { amount } from '../../core/options/amount'
import { aFunction, anAmount, check, oneOf, warn } from '../../core/options/misuse'
import type { MessageInput, MessageService, ShowMessage } from './types'

type Defaults = Omit<FullOptions, 'type'>

const TYPES: MessageType[] = ['info', 'success', 'warning', 'error', 'primary']
const POSITIONS: MessagePosition[] = ['top', 'top-left', 'top-right', 'bottom', 'bottom-left', 'bottom-right']

function checkMessage(kind: string, options: MessageOptions, max: unknown): void {
  const rules = {
    type: oneOf(...TYPES),
    duration: anAmount,
    position: oneOf(...POSITIONS),
    placement: oneOf(...POSITIONS),
    onClose: aFunction,
    onClick: aFunction,
  }
  for (const [name, rule] of Object.entries(rules)) {
    const value: unknown = Reflect.get(options, name)
    if (value != null && value !== '') check(kind, name, value, rule)
  }
  if (!options.title) {
    check(kind, 'message', options.message, { test: value => value != null, expected: 'text, a VNode or a component' })
  }
  if (max != null) check('plugin', 'max', max, { test: value => Number(value) >= 1, expected: 'a number, 1 or more' })
  if (Reflect.get(options, 'dangerouslyUseHTMLString')) {
    warn(`${kind}: "dangerouslyUseHTMLString" is ignored, and text stays text. Pass a VNode.`)
  }
}

function optionsOf(input: MessageInput): MessageOptions {
  return input && typeof input === 'object' && !isVNode(input) ? input : { message: input }
}

function withDefaults(options: MessageOptions, defaults: Defaults, forced?: MessageType): FullOptions {
  // By name, since a spread misses an Error's message.
  const { message, type, duration, placement, position = placement, showClose = defaults.showClose } = options
  return {
    ...options,
    message,
    showClose,
    kind: defaults.kind,
    type: forced ?? TYPES.find(known => known === type) ?? 'info',
    position: POSITIONS.find(known => known === position) ?? defaults.position,
    duration: duration === Infinity ? 0 : amount(duration, defaults.duration),
  }
}

/** With no plugin and no calling component, finding the app takes a search of the page. */
const contextInPage = /* @__PURE__ */ perBurst(currentContext)

function callersContext(): AppContext | undefined {
  return configuredApps.length > 0 || hasInjectionContext() ? currentContext() : contextInPage()
}

/** A message that came before its app takes the context that there is by the time it is drawn. */
const draw = (into: Element): Stop => mountContent(into, currentContext(), drawMessages)

/** Makes a service, with a shortcut for each type, over the one queue. */
export function createMessageService(defaults: Defaults): MessageService {
  const showAs = (forced?: MessageType): ShowMessage => (input, given) => {
    if (!globalThis.document) return { close() {} }
    const context = given?.provides ? given : callersContext()
    try {
      const options = optionsOf(input)
      if (process.env.NODE_ENV !== 'production') checkMessage(defaults.kind, options, configOf(context).max)
      return { close: addMessage(withDefaults(options, defaults, forced), context, draw) }
    }
    catch (error) {
      reportError(ownerIn(context), error)
      return { close() {} }
    }
  }

  function closeAll(type?: MessageType): void {
    // As a listener it is given an event, which is no type.
    const only = TYPES.find(known => known === type)
    closeMessages(item => item.kind === defaults.kind && (!only || item.type === only))
  }

  return Object.assign(showAs(), ...TYPES.map(type => ({ [type]: showAs(type) })), { closeAll })
}
