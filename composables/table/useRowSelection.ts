import { computed, shallowRef, toRaw, triggerRef, watch } from 'vue'
import { asList, createKeyFinder } from '../../core/data/looseKeys'
import { valueAt } from '../../core/data/valueAt'
import { warn } from '../../core/options/misuse'
import { useCached } from '../internal/useCached'
import type { Guards } from '../internal/useGuards'
import type { RowKey, TableSelection } from './types'
import { useKeyList } from './useKeyList'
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

/** Selection across pages. */
export function useRowSelection<Row>(source: SelectionSource<Row>, { guard, attempt }: Guards): TableSelection<Row> {
  const { page, all } = source
  const rowKey = guard(source.keyedBy, 'id')
  const remembered = shallowRef(new Map<RowKey, Row>())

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

  const list = useKeyList(source.keys, resolve)

  function select(rows: readonly Row[]): void {
    list.add(rows.map(keyOf))
    if (all()) return
    for (const row of rows) remembered.value.set(keyOf(row), row)
    triggerRef(remembered)
  }

  function toggleRow(row: Row, selected?: boolean): void {
    const wasSelected = list.latest().has(keyOf(row))
    const isWanted = selected ?? !wasSelected
    if (wasSelected && !isWanted) list.remove([keyOf(row)])
    else if (!wasSelected && isWanted && isSelectable(row)) select([row])
  }

  function togglePage(): void {
    const chosen = list.latest()
    const rows = changeable.value
    if (rows.every(row => chosen.has(keyOf(row)))) list.remove(rows.map(keyOf))
    else select(rows)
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
    toggleRow: (row, selected) => attempt(() => toggleRow(row, selected)),
    togglePage: () => attempt(togglePage),
    clearSelection: () => source.keys.write([]),
  }
}
