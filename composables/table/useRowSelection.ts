import { computed, shallowRef, toRaw, triggerRef, watch } from 'vue'
import { asList, createKeyFinder } from '../../core/data/looseKeys'
import { valueAt } from '../../core/data/valueAt'
import { warn } from '../../core/options/misuse'
import { useCached } from '../internal/useCached'
import type { Guards } from '../internal/useGuards'
import type { RowKey, TableSelection } from './types'
import { toPublicRef } from './useWritable'
import type { Writable } from './useWritable'

interface SelectionSource<Row> {
  page: () => readonly Row[]
  /** Every row, where they are local. Else the selected are remembered as their pages go. */
  all: () => readonly Row[] | undefined
  keys: Writable<RowKey[]>
  keyedBy: () => string | ((row: Row) => RowKey)
  selectable: () => ((row: Row) => boolean) | undefined
}

/** The keys as last written, which the next write in the same tick goes on from, and need not read again. */
interface Draft {
  list: RowKey[]
  keys: Set<RowKey>
}

function without(list: RowKey[], keys: RowKey[]): RowKey[] {
  const gone = new Set(keys)
  if (gone.size > 1) return list.filter(key => !gone.has(key))
  // Several times as quick as a filter.
  const rest = list.slice()
  rest.splice(list.indexOf(keys[0]), 1)
  return rest
}

/** Selection across pages. */
export function useRowSelection<Row>(source: SelectionSource<Row>, { guard, attempt }: Guards): TableSelection<Row> {
  const { page, all } = source
  const rowKey = guard(source.keyedBy, 'id')
  const remembered = shallowRef(new Map<RowKey, Row>())
  let draft: Draft | undefined

  function readKey(row: Row): unknown {
    return typeof rowKey.value === 'function' ? rowKey.value(row) : valueAt(row, rowKey.value)
  }

  // Both are read beforehand, so that a render does not run the user's functions.
  const pageKeys = guard(() => new Map(page().map(row => [toRaw(row), readKey(row)])), new Map())
  const selectableOnPage = guard(() => {
    const selectable = source.selectable()
    return new Set(page().filter(row => !selectable || selectable(row)).map(toRaw))
  }, new Set())

  function keyOf(row: Row): RowKey {
    const key = pageKeys.value.has(toRaw(row)) ? pageKeys.value.get(toRaw(row)) : readKey(row)
    if (process.env.NODE_ENV !== 'production' && key == null) {
      const advice = 'Name a property that tells the rows apart.'
      warn(`table: "rowKey" ${String(rowKey.value)} gives no key for a row. ${advice}`)
    }
    // Rows with no key must not all count as one.
    return (key ?? row) as RowKey
  }

  function isSelectable(row: Row): boolean {
    if (pageKeys.value.has(toRaw(row))) return selectableOnPage.value.has(toRaw(row))
    return !!attempt(() => source.selectable()?.(row) ?? true)
  }

  const inSight = useCached(() => {
    const rows = new Map((all() ?? page()).map(row => [keyOf(row), row]))
    return { rows, findOwn: createKeyFinder(rows) }
  })

  /** The keys in the rows' own types. */
  function resolve(given: RowKey[]): Set<RowKey> {
    const findRemembered = createKeyFinder(remembered.value)
    return new Set(asList(given).map((key) => {
      if (remembered.value.has(key)) return key
      const own = inSight().findOwn(key)
      return inSight().rows.has(own) ? own : findRemembered(key)
    }))
  }

  // Not guards, which would be worked out at each change, whether or not anything shows them.
  const keys = computed(() => attempt(() => resolve(source.keys.read())) ?? new Set<RowKey>())
  const isIn = (chosen: Set<RowKey>, row: Row): boolean => chosen.size > 0 && !!attempt(() => chosen.has(keyOf(row)))

  function latest(): Draft {
    const given = source.keys.latest()
    if (draft && toRaw(given) === draft.list && draft.list.length === draft.keys.size) return draft
    const own = resolve(given)
    return { list: [...own], keys: own }
  }

  function setSelected(rows: readonly Row[], isOn?: boolean): void {
    const { list, keys: next } = latest()
    const changed = rows.filter(row => next.has(keyOf(row)) ? !isOn : isOn !== false && isSelectable(row))
    if (changed.length === 0) return
    const changedKeys = [...new Set(changed.map(keyOf))]
    const isAdding = !next.has(changedKeys[0])
    for (const key of changedKeys) next[isAdding ? 'add' : 'delete'](key)
    if (!draft) queueMicrotask(dropDraft)
    draft = { list: isAdding ? list.concat(changedKeys) : without(list, changedKeys), keys: next }
    source.keys.write(draft.list)
    if (!isAdding || all()) return
    for (const row of changed) remembered.value.set(keyOf(row), row)
    triggerRef(remembered)
  }

  function dropDraft(): void {
    draft = undefined
  }

  watch(page, (rows, before) => attempt(() => {
    if (all()) return
    const met = new Map([...remembered.value, ...[...before, ...rows].map(row => [readKey(row), row] as const)])
    const findOwn = createKeyFinder(met)
    const chosen = asList(source.keys.latest()).map(findOwn).filter(key => met.has(key))
    remembered.value = new Map(chosen.map(key => [key, met.get(key)!]))
  }), { flush: 'sync' })

  /** A row that cannot be selected has no say in the state of the page's checkbox. */
  const changeable = computed(() => page().filter(isSelectable))
  const selectedCount = computed(() => changeable.value.filter(row => isIn(keys.value, row)).length)
  const isPageSelected = computed(() => selectedCount.value > 0 && selectedCount.value === changeable.value.length)

  return {
    selectedKeys: toPublicRef(() => asList(source.keys.latest()), source.keys.write),
    selectedRows: computed(() => attempt(() => [...keys.value].flatMap((key) => {
      const row = inSight().rows.get(key) ?? (all() ? undefined : remembered.value.get(key))
      return row === undefined ? [] : [row]
    })) ?? []),
    isPageSelected,
    isPageMixed: computed(() => !isPageSelected.value && selectedCount.value > 0),
    isSelected: row => isIn(keys.value, row),
    isSelectable,
    toggleRow: (row, selected) => attempt(() => setSelected([row], selected === undefined ? undefined : !!selected)),
    togglePage: () => attempt(() => {
      const chosen = latest().keys
      setSelected(changeable.value, !changeable.value.every(row => chosen.has(keyOf(row))))
    }),
    clearSelection: () => source.keys.write([]),
  }
}
