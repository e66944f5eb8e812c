import { isVNode } from 'vue'
import type { FullOptions } from '../../composables/message/openMessage'
import type { MessageOptions, MessagePosition, MessageType } from '../../composables/message/types'
import { amount } from '../../core/options/amount'
import { aFunction, anAmount, check, oneOf, warn } from '../../core/options/misuse'
import type { MessageInput } from './types'

export type Defaults = Omit<FullOptions, 'type'>

export const TYPES: MessageType[] = ['info', 'success', 'warning', 'error', 'primary']
const POSITIONS: MessagePosition[] = ['top', 'top-left', 'top-right', 'bottom', 'bottom-left', 'bottom-right']

export function checkMessage(kind: string, options: MessageOptions, max: unknown): void {
  const rules = {
    type: oneOf(...TYPES),
    duration: anAmount,
    position: oneOf(...POSITIONS),
    placement: oneOf(...POSITIONS),
    escape: { test: (value: unknown) => typeof value === 'boolean', expected: 'true or false' },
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

export function optionsOf(input: MessageInput): MessageOptions {
  if (!input || typeof input !== 'object' || isVNode(input)) return { message: input }
  const options: MessageOptions = { ...input }
  // A spread misses an Error's message.
  if ('message' in input) options.message = input.message
  if (options.placement) options.position ??= options.placement
  return options
}

export function withDefaults(options: MessageOptions, defaults: Defaults): FullOptions {
  const { type, duration, position, showClose = defaults.showClose } = options
  return {
    ...options,
    showClose,
    kind: defaults.kind,
    type: TYPES.find(known => known === type) ?? 'info',
    position: POSITIONS.find(known => known === position) ?? defaults.position,
    duration: duration === Infinity ? 0 : amount(duration, defaults.duration),
  }
}
