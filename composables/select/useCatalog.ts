import { computed, shallowRef, toValue } from 'vue'
import { createKeyFinder } from '../../core/data/looseKeys'
import type { Catalog, Entry } from '../../core/select/catalog'
import { containing, stillPossible } from '../../core/select/matching'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import type { Readers } from './readers'
import type { SelectItems, SelectSettings } from './types'
import type { Typing } from './useTyping'

interface CatalogSource<Item> {
  settings: SelectSettings<Item>
  readers: Readers<Item>
  typing: Typing
  /** What `search` has found, in place of the local options. */
  found: ReadonlyRef<SelectItems<Item> | undefined>
}

export interface Options<Item> {
  /** Those that match the query. */
  visible: ReadonlyRef<Entry<Item>[]>
  /** Whether they are only what an IME's unfinished word may yet lead to. */
  isGuessing: ReadonlyRef<boolean>
  /** All that are known, listed or not. */
  known: () => Entry<Item>[]
  entryAt: (key: unknown) => Entry<Item> | undefined
  /** A key in the type that the options have it in. */
  ownKey: (key: unknown) => unknown
  /** From the catalog where it can be, so that a render does not run the user's accessors. */
  keyOfItem: (item: Item) => unknown
  /** Keeps an option known after it has left the list. */
  keep: (entry: Entry<Item>) => void
  add: (item: Item) => void
}

/** The options: the user's, the server's and those created by typing. */
export function useCatalog<Item>(source: CatalogSource<Item>, { guard, attempt }: Guards): Options<Item> {
  const { settings, found, readers: { catalogOf, keyOf, valueOf }, typing: { query, settled } } = source
  const created = shallowRef<Item[]>([])
  const kept: Catalog<Item> = new Map()

  const local = guard(() => {
    const given = toValue(settings.now.value.options)
    return catalogOf([...Array.isArray(given) ? given : [], ...created.value])
  }, new Map())
  const listed = guard(() => found.value ? catalogOf(found.value) : local.value, new Map())
  const entries = computed(() => [...listed.value.values()])
  const filter = guard(() => settings.now.value.filter, undefined)

  const isFiltered = (): boolean => !found.value && settings.isFilterable() && !!query.value.trim()
  const passing = guard(() => {
    const passes = filter.value
    return passes && isFiltered() ? entries.value.filter(entry => passes(entry.item, query.value.trim())) : undefined
  }, undefined)
  const matching = computed(() => passing.value ?? containing(entries.value, isFiltered() ? query.value : ''))
  const isGuessing = computed(() => isFiltered() && settled.value !== undefined && matching.value.length === 0)

  const finders = computed(() => [listed.value, local.value].map(createKeyFinder))
  const keysByItem = computed(() => new Map(entries.value.map(({ item, key }) => [item, key])))
  const entryAt = (key: unknown): Entry<Item> | undefined => {
    return listed.value.get(key) ?? local.value.get(key) ?? kept.get(key)
  }

  return {
    visible: computed(() => {
      return isGuessing.value ? stillPossible(entries.value, query.value, settled.value ?? '') : matching.value
    }),
    isGuessing,
    known: () => [...entries.value, ...found.value ? local.value.values() : [], ...kept.values()],
    entryAt,
    ownKey(key) {
      if (entryAt(key)) return key
      return [...finders.value, createKeyFinder(kept)].map(find => find(key)).find(entryAt) ?? key
    },
    keyOfItem: item => keysByItem.value.has(item) ? keysByItem.value.get(item) : attempt(() => keyOf(valueOf(item))),
    keep: entry => kept.set(entry.key, entry),
    add(item) {
      created.value = [...created.value, item]
    },
  }
}
