import { isSameList } from '../core/data/isSameList'

const isPlainObject = (value: unknown): value is Record<string, unknown> => value?.constructor === Object
const isFunction = (value: unknown): boolean => typeof value === 'function'

/** Equal, or lists of the same items: a template makes an inline list anew on every render. */
export function isSameOption(a: unknown, b: unknown): boolean {
  return a === b || (Array.isArray(a) && Array.isArray(b) && isSameList(a, b))
}

/** Whether two values of a binding ask for the same. Callbacks are looked up when called, so a new one is no change. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (isSameOption(a, b) || (isFunction(a) && isFunction(b))) return true
  if (!isPlainObject(a) || !isPlainObject(b)) return false
  for (const name in a) {
    const isCallback = name === 'handler' || name.startsWith('on')
    if (!(isCallback ? isSameValue : isSameOption)(a[name], b[name])) return false
  }
  for (const name in b) if (!(name in a)) return false
  return true
}
