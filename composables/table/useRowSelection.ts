import { computed, shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import { warn } from '../../core/options/misuse'
import { valueAt } from '../../core/data/valueAt'
import type { Stoppable } from '../types'
import type { RowKey, TableSelection } from './types'

/** Selection across pages. `all` lists every row where they are local; else rows are remembered as their pages go. */
export function useRowSelection<Row>(
  page: () => readonly Row[],
  all: () => readonly Row[] | undefined,
  selectedKeys: Ref<RowKey[]>,
  keyedBy: () => string | ((row: Row) => RowKey),
): TableSelection<Row> & Stoppable {
  const keys = computed(() => new Set(selectedKeys.value))
  const known = shallowRef(new Map<RowKey, Row>())

  function keyOf(row: Row): RowKey {
    const rowKey = keyedBy()
    const key = typeof rowKey === 'function' ? rowKey(row) : valueAt(row, rowKey)
    if (process.env.NODE_ENV !== 'production' && key == null) {
      warn(`table: "rowKey" ${String(rowKey)} gives no key for a row. Name a property that tells the rows apart.`)
    }
    // Rows with no key must not all count as one.
    return (key ?? row) as RowKey
  }

  const isSelected = (row: Row): boolean => keys.value.size > 0 && keys.value.has(keyOf(row))
  const byKey = (rows: readonly Row[]): Map<RowKey, Row> => new Map(rows.filter(isSelected).map(row => [keyOf(row), row]))
  const remember = (rows: readonly Row[]): unknown => known.value = byKey([...known.value.values(), ...rows])
  const stop = watch(() => page().filter(isSelected), remember, { flush: 'sync' })

  function setSelected(rows: readonly Row[], isOn: boolean): void {
    const next = new Set(keys.value)
    for (const row of rows) next[isOn ? 'add' : 'delete'](keyOf(row))
    selectedKeys.value = [...next]
    remember(rows)
  }

  const isPageSelected = computed(() => page().length > 0 && page().every(isSelected))
  return {
    selectedKeys,
    selectedRows: computed(() => {
      const rows = all() ? byKey(all()!) : known.value
      return [...keys.value].filter(key => rows.has(key)).map(key => rows.get(key)!)
    }),
    isPageSelected,
    isPageMixed: computed(() => !isPageSelected.value && page().some(isSelected)),
    isSelected,
    toggleRow: (row, selected = !isSelected(row)) => setSelected([row], selected),
    togglePage: () => setSelected(page(), !isPageSelected.value),
    clearSelection: () => void (selectedKeys.value = []),
    stop,
  }
}
