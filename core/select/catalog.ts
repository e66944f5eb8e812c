import { foldText } from '../data/foldText'

/** What is known of an option. */
export interface Entry<Item> {
  item: Item
  /** What its value is compared by. */
  key: unknown
  label: string
  /** The label, folded for matching. */
  text: string
  group?: string
  isDisabled: unknown
  /** Unique in the catalog, and the same after more pages are added. */
  serial: number
}

/** Options by their keys, in the order they are shown. */
export type Catalog<Item> = Map<unknown, Entry<Item>>

export interface Reader<Item> {
  key: (item: Item) => unknown
  label: (item: Item) => unknown
  disabled: (item: Item) => unknown
  /** Without it, an item that has `options` is a group. */
  group?: (item: Item) => unknown
}

interface Group {
  label?: string
  disabled?: boolean
  options?: unknown
}

/** Sorts things into lists by a name, in the order the names first appear. */
export function groupBy<Thing, Name>(things: Iterable<Thing>, nameOf: (thing: Thing) => Name): Map<Name, Thing[]> {
  const groups = new Map<Name, Thing[]>()
  for (const thing of things) {
    const name = nameOf(thing)
    const group = groups.get(name)
    if (group) group.push(thing)
    else groups.set(name, [thing])
  }
  return groups
}

/** Reads options and their groups once, so that a keystroke only compares text. A value that repeats counts once. */
export function createCatalog<Item>(source: unknown, read: Reader<Item>): Catalog<Item> {
  const catalog: Catalog<Item> = new Map()

  function add(items: unknown, parent?: Group): void {
    if (!Array.isArray(items)) return
    for (const item of items) {
      if (item == null) continue
      if (!read.group && Array.isArray(item.options)) {
        add(item.options, item)
        continue
      }
      const key = read.key(item)
      const label = `${read.label(item) ?? key ?? ''}`
      const group = (read.group?.(item) ?? parent?.label) as string | undefined
      const isDisabled = parent?.disabled || read.disabled(item)
      if (catalog.has(key)) continue
      catalog.set(key, { item, key, label, text: foldText(label).trim(), group, isDisabled, serial: catalog.size })
    }
  }

  add(source)
  const groups = groupBy(catalog.values(), entry => entry.group)
  return new Map([...groups.values()].flat().map(entry => [entry.key, entry]))
}
