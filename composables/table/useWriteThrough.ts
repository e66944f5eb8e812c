import { isReactive, isReadonly } from 'vue'
import { toJson } from '../../core/data/toJson'

/** Whether an edit in place is noticed, and reaches whoever owns the object. */
export const isEditable = (value: unknown): boolean => isReactive(value) && !isReadonly(value)

function isPlain(value: unknown): value is object {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype)
}

const copyOf = <T extends object>(value: T): T => Object.assign(Array.isArray(value) ? [] : {}, value)

function proxyOf<T extends object>(value: T, write: (value: T) => void): T {
  function edit(target: T, key: PropertyKey, next: unknown): boolean {
    // An array's `push` also sets its length, to what that is by then.
    if (Object.is(Reflect.get(target, key), next)) return true
    Reflect.set(target, key, next)
    write(copyOf(target))
    return true
  }
  return new Proxy(copyOf(value), {
    get(target, key) {
      const inner: unknown = Reflect.get(target, key)
      return isPlain(inner) ? proxyOf(inner, next => edit(target, key, next)) : inner
    },
    set: edit,
    deleteProperty: (target, key) => edit(target, key, undefined) && Reflect.deleteProperty(target, key),
  })
}

/**
 * Lets a value that was worked out, as from a URL, be edited in place: each edit writes a changed copy of it. Gives the
 * same object while the content is the same, so that a watcher sees no change.
 */
export function useWriteThrough<T>(read: () => T, write: (value: T) => void): () => T {
  let last: T | undefined
  return () => {
    const value = read()
    if (!isPlain(value) || isEditable(value)) return value
    if (last === undefined || toJson(last) !== toJson(value)) last = proxyOf(value, write)
    return last
  }
}
