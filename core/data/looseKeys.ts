// A URL gives texts, and one value in place of a list of one.

/** The text that a URL would have for a value. Anything else is itself. */
export function asText(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON()
  return /number|bigint|boolean/.test(typeof value) ? String(value) : value
}

export function asList<T>(value: T | readonly T[] | Set<T> | null | undefined): T[] {
  if (Array.isArray(value)) return value
  if (value instanceof Set) return [...value]
  return value == null || value === '' ? [] : [value as T]
}

type Keyed = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** Gives the function that finds the data's own form of a key: 2 for `'2'`, or the reverse, unless both are there. */
export function createKeyFinder(known: Keyed): <Key>(key: Key) => Key {
  let byText: Map<unknown, unknown> | undefined
  return <Key>(key: Key): Key => {
    if (key == null || known.has(key)) return key
    byText ??= new Map(Array.from(known.keys(), own => [asText(own), own]))
    return (byText.get(asText(key)) ?? key) as Key
  }
}
