import { computed, shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import { warn } from '../../core/options/misuse'
import { valueAt } from '../../core/data/valueAt'
import type { Guards } from '../internal/useGuards'
import type { RowKey, TableSelection } from './types'

interface SelectionSource<Row> {
  page: () => readonly Row[]
  /** Every row, where they are local. Else rows are remembered as their pages go. */
  all: () => readonly Row[] | undefined
  selectedKeys: Ref<RowKey[]>
  keyedBy: () => string | ((row: Row) => RowKey)
}

/** Selection across pages. */
export function useRowSelection<Row>(source: SelectionSource<Row>, { guard, attempt }: Guards): TableSelection<Row> {
  const { page, all, selectedKeys } = source
  const rowKey = guard(source.keyedBy, 'id')
  const keys = guard(() => new Set(selectedKeys.value), new Set())
  const known = shallowRef(new Map<RowKey, Row>())

  function readKey(row: Row): unknown {
    return typeof rowKey.value === 'function' ? rowKey.value(row) : valueAt(row, rowKey.value)
  }

  /** Read beforehand, so that a render does not run the user's function. */
  const pageKeys = guard(() => new Map(page().map(row => [row, readKey(row)])), new Map())

  function keyOf(row: Row): RowKey {
    const key = pageKeys.value.get(row) ?? readKey(row)
    if (process.env.NODE_ENV !== 'production' && key == null) {
      const advice = 'Name a property that tells the rows apart.'
      warn(`table: "rowKey" ${String(rowKey.value)} gives no key for a row. ${advice}`)
    }
    // Rows with no key must not all count as one.
    return (key ?? row) as RowKey
  }

  const hasKeyOf = (row: Row): boolean => keys.value.size > 0 && keys.value.has(keyOf(row))
  const isSelected = (row: Row): boolean => attempt(() => hasKeyOf(row)) ?? false
  const byKey = (rows: readonly Row[]): Map<RowKey, Row> => new Map(rows.filter(hasKeyOf).map(row => [keyOf(row), row]))

  function remember(rows: readonly Row[]): void {
    known.value = byKey([...known.value.values(), ...rows])
  }

  const selectedOnPage = guard(() => page().filter(hasKeyOf), [])
  watch(selectedOnPage, rows => attempt(() => remember(rows)), { flush: 'sync' })

  function setSelected(rows: readonly Row[], isOn: boolean): void {
    attempt(() => {
      const next = new Set(keys.value)
      for (const row of rows) next[isOn ? 'add' : 'delete'](keyOf(row))
      selectedKeys.value = [...next]
      remember(rows)
    })
  }

  const isPageSelected = computed(() => page().length > 0 && selectedOnPage.value.length === page().length)
  return {
    selectedKeys,
    selectedRows: guard(() => {
      const local = all()
      const rows = local ? byKey(local) : known.value
      return [...keys.value].flatMap(key => rows.has(key) ? [rows.get(key)!] : [])
    }, []),
    isPageSelected,
    isPageMixed: computed(() => !isPageSelected.value && selectedOnPage.value.length > 0),
    isSelected,
    toggleRow: (row, selected = !isSelected(row)) => setSelected([row], selected),
    togglePage: () => setSelected(page(), !isPageSelected.value),
    clearSelection() {
      selectedKeys.value = []
    },
  }
}
