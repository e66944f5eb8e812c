import { isVNode } from 'vue'
import type { MessageBoxOptions } from '../../composables/useMessageBox'
import type { MessageBoxArguments } from './types'

const isOptions = (value: unknown): value is object => Object(value) === value
  && typeof value !== 'function' && !isVNode(value) && !Array.isArray(value) && !(value instanceof Error)

/** Any of the call forms as one object. An option that is `undefined` or `null` leaves its default alone. */
export function optionsOf(args: MessageBoxArguments, defaults?: MessageBoxOptions): MessageBoxOptions {
  const [message, title, options] = args
  const given = [isOptions(message) ? message : { message }, isOptions(title) ? title : { title }, options ?? {}]
  return { ...defaults, ...Object.fromEntries(given.flatMap(Object.entries).filter(([, value]) => value != null)) }
}
