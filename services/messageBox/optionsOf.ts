import { isVNode } from 'vue'
import type { MessageBoxOptions } from '../../composables/useMessageBox'
import type { MessageBoxArguments } from './types'

/** The defaults of each kind of box. That of an alert is for the forms with Element's contract. */
export const STRICT_ALERT: MessageBoxOptions = { closeOnPressEscape: false, closeOnClickModal: false }
export const CONFIRM: MessageBoxOptions = { showCancelButton: true }
export const PROMPT: MessageBoxOptions = { showCancelButton: true, showInput: true }

const isOptions = (value: unknown): value is object => Object(value) === value
  && typeof value !== 'function' && !isVNode(value) && !Array.isArray(value) && !(value instanceof Error)

/** Any of the call forms as one object. An option that is `undefined` or `null` leaves its default alone. */
export function optionsOf(args: MessageBoxArguments, defaults?: MessageBoxOptions): MessageBoxOptions {
  const [message, title, options] = args
  const given = [isOptions(message) ? message : { message }, isOptions(title) ? title : { title }, options ?? {}]
  return { ...defaults, ...Object.fromEntries(given.flatMap(Object.entries).filter(([, value]) => value != null)) }
}
