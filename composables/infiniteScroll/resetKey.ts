import { toJson } from '../../core/data/toJson'

/** An inline `[query, sort]` is a new array on every render, and yet the same key. */
function comparable(key: unknown): unknown {
  const isData = [Array, Set, Map, Date].some(kind => key instanceof kind) || key?.constructor === Object
  if (!isData) return key
  try {
    return toJson(key)
  }
  catch {
    // It is circular.
    return key
  }
}

/** Returns a function that tells whether a key differs from the one it was last given. The first is no change. */
export function followKey(): (key: unknown) => boolean {
  let last: { key: unknown } | undefined
  return (given) => {
    const key = comparable(given)
    const hasChanged = !!last && !Object.is(key, last.key)
    last = { key }
    return hasChanged
  }
}
