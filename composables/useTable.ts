import { computed, effectScope, toValue, unref, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { amount } from '../core/options/amount'
import { check, oneOf, warn } from '../core/options/misuse'
import type { Rule } from '../core/options/misuse'
import { flatten, headerRowsOf, leavesOf } from '../core/table/headers'
import { matchesFilters, sortRows } from '../core/table/localRows'
import { filledEntries, filtersKey, toJson } from '../core/table/query'
import { requestRows } from '../core/table/request'
import { valueAt } from '../core/data/valueAt'
import { useGuards } from './internal/useGuards'
import type { AnyTableColumn, NestedColumn } from './table/columnTypes'
import type { TableColumn, TableFilters, TableHeader, TableQuery, UseTableOptions, UseTableReturn } from './table/types'
import { countPages, offsetOf, useRemoteRows } from './table/useRemoteRows'
import type { Page } from './table/useRemoteRows'
import { useRowSelection } from './table/useRowSelection'
import { useWritable } from './table/useWritable'

export type * from './table/types'

const aCount: Rule = {
  test: (value: unknown): boolean => Number.isInteger(Number(value)) && Number(value) >= 1,
  expected: 'a whole number, 1 or more',
}

/** A `<select>` or a route gives text, and an emptied field gives nothing. */
function countOf(name: string, value: unknown, fallback: number): number {
  if (process.env.NODE_ENV !== 'production') check('table', name, value, aCount)
  return Number(value) >= 1 ? Math.floor(Number(value)) : fallback
}

/** Stands for options that have failed from the start. */
const NO_OPTIONS = {}

/** The state of a table that pages, sorts, filters and selects, on a server's rows or on local ones. */
export function useTable<Row, Filters extends object = TableFilters, Column extends AnyTableColumn = AnyTableColumn>(
  options: MaybeRefOrGetter<UseTableOptions<Row, Filters, Column>>,
): UseTableReturn<Row, Filters, NestedColumn<Column>> {
  const scope = effectScope()
  return { ...scope.run(() => createTable(options))!, stop: () => scope.stop() }
}

function createTable<Row, Filters extends object, Column extends AnyTableColumn>(
  options: MaybeRefOrGetter<UseTableOptions<Row, Filters, Column>>,
): Omit<UseTableReturn<Row, Filters, NestedColumn<Column>>, 'stop'> {
  type Shown = NestedColumn<Column>
  const guards = useGuards()
  const { guard, attempt } = guards
  const now = guard<UseTableOptions<Row, Filters, Column>>(() => toValue(options) ?? NO_OPTIONS, NO_OPTIONS)
  const fetch = guard(() => now.value.fetch, undefined)
  // Lists and records are copied, so that `triggerRef` gets through.
  const request = guard(() => {
    const given = toValue(now.value.request)
    return given && { ...given }
  }, undefined)
  const allRows = guard(() => toValue(now.value.rows)?.slice(), undefined)
  const columns = guard((): TableColumn[] => [...toValue(now.value.columns) ?? []], [])
  const filterLabels = guard(() => ({ ...toValue(now.value.filterLabels) }), {})
  const isPaged = guard(() => toValue(now.value.paging) !== false, true)
  const debounce = guard(() => amount(toValue(now.value.debounce), 0), 0)
  const immediate = guard(() => toValue(now.value.immediate), true)

  if (process.env.NODE_ENV !== 'production' && now.value !== NO_OPTIONS) {
    attempt(() => {
      if (typeof now.value.fetch !== 'function' && !now.value.request && !now.value.rows) {
        warn('table: pass a "fetch" function, a "request" or "rows".')
      }
      check('table', 'request.method', request.value?.method?.toLowerCase() ?? 'get', oneOf('get', 'post'))
    })
  }

  // After the others, whose change goes back to page 1.
  const page = useWritable({ option: () => now.value.page, fallback: 1, flush: 'pre' }, guards)
  const pageSize = useWritable({ option: () => now.value.pageSize, fallback: 10 }, guards)
  const sort = useWritable({ option: () => now.value.sort, fallback: null }, guards)
  const filters = useWritable({ option: () => now.value.filters, fallback: {} as Filters }, guards)
  const hiddenColumns = useWritable({ option: () => now.value.hiddenColumns, fallback: [] }, guards)
  const selectedKeys = useWritable({ option: () => now.value.selectedKeys, fallback: [] }, guards)

  const filterValues = guard(() => ({ ...filters.value }), {} as Filters)
  const firstFilters = filterValues.value as TableFilters
  const columnOf = (key: string): TableColumn | undefined => flatten(columns.value).find(column => column.key === key)
  const size = computed(() => isPaged.value ? countOf('pageSize', pageSize.value, 10) : Infinity)
  const pageNumber = computed(() => size.value < Infinity ? countOf('page', page.value, 1) : 1)

  const query = (): TableQuery<Filters> => ({
    page: pageNumber.value,
    pageSize: size.value,
    sort: sort.value && { ...sort.value },
    filters: attempt(() => ({ ...filters.value })) ?? filterValues.value,
  })
  /** All that decides which rows there are, by its content: an equal copy is no change. */
  const subject = guard(() => {
    const { url, params } = request.value ?? {}
    return toJson([size.value, sort.value, filtersKey(filterValues.value), url, params])
  }, '')
  const requestKey = guard(() => {
    return (fetch.value ?? request.value) && toJson([subject.value, pageNumber.value, request.value])
  }, undefined)

  function goTo(number: number): void {
    page.value = number
  }

  const remote = useRemoteRows<Row>({
    key: () => requestKey.value,
    query,
    load(asked, signal) {
      if (fetch.value) return fetch.value({ ...asked as TableQuery<Filters>, signal })
      // Read afresh: `refresh()` also sends what has changed in a plain object.
      const described = attempt(() => toValue(now.value.request)) ?? request.value
      return described && requestRows(described, asked, signal)
    },
    goTo,
    debounce: () => debounce.value,
  }, immediate.value)

  const local = guard(() => {
    const passes = now.value.filter ?? matchesFilters
    const rows = allRows.value?.filter(row => passes(row, filters.value ?? {}))
    return rows && sort.value ? sortRows(rows, sort.value) : rows
  }, undefined)
  const total = computed(() => local.value?.length ?? remote.loaded.value.total)
  const pageCount = computed(() => countPages(total.value, size.value))
  const shown = computed((): Omit<Page<Row>, 'total'> => {
    const offset = offsetOf({ page: Math.min(pageNumber.value, pageCount.value), pageSize: size.value })
    return local.value ? { rows: local.value.slice(offset, offset + size.value), offset } : remote.loaded.value
  })
  const rows = computed(() => shown.value.rows)

  const selection = useRowSelection({
    page: () => rows.value,
    all: () => allRows.value,
    selectedKeys,
    keyedBy: () => unref(now.value.rowKey) ?? 'id',
  }, guards)

  // At once, so that a page set after a filter, as from a link, is kept.
  watch(subject, () => goTo(1), { flush: 'sync' })
  watch(() => local.value && page.value > pageCount.value && total.value, (isPast) => {
    if (isPast) goTo(pageCount.value)
  })

  function toggleSort(key: string): void {
    const order = sort.value?.key === key && sort.value.order
    if (attempt(() => !now.value.columns) || columnOf(key)?.sortable) {
      sort.value = order === 'desc' ? null : { key, order: order ? 'desc' : 'asc' }
    }
    else if (process.env.NODE_ENV !== 'production' && !columnOf(key)) {
      warn(`table: toggleSort got "${key}", which is no column's key.`)
    }
  }

  function removeFilter(key: string): void {
    // In place, since the object may be a form's own.
    const all = filters.value as TableFilters
    // A filter keeps its type: checkboxes need their list, and a <select> shows its "any" option only for '' or null.
    if (Array.isArray(all[key])) all[key] = []
    else if (all[key] instanceof Set) all[key] = new Set()
    else if (typeof firstFilters[key] === 'string') all[key] = ''
    else if (firstFilters[key] === null) all[key] = null
    else delete all[key]
  }

  const activeFilters = computed(() => filledEntries(filterValues.value).map(([key, value]) => ({
    key,
    value,
    label: filterLabels.value[key] ?? columnOf(key)?.label ?? key,
    remove: () => attempt(() => removeFilter(key)),
  })))
  type Leaf = Shown & { key: string }
  const leaves = (hidden: string[]): Leaf[] => leavesOf(columns.value, hidden) as Leaf[]

  return {
    ...selection,
    page,
    pageSize,
    sort,
    filters,
    rows,
    total,
    pageCount,
    isLoading: computed(() => remote.isLoading.value),
    error: computed(() => remote.error.value),
    refresh: remote.refresh,
    toggleSort,
    ariaSort: key => key && sort.value?.key === key ? `${sort.value.order}ending` : undefined,
    cellValue: valueAt,
    rowNumber: index => shown.value.offset + index + 1,
    headerRows: computed(() => headerRowsOf(columns.value, hiddenColumns.value) as TableHeader<Shown>[][]),
    allColumns: computed(() => leaves([])),
    visibleColumns: computed(() => leaves(hiddenColumns.value)),
    hiddenColumns,
    toggleColumn(key, isShown = hiddenColumns.value.includes(key)) {
      hiddenColumns.value = hiddenColumns.value.filter(other => other !== key).concat(isShown ? [] : key)
    },
    activeFilters,
    clearFilters: () => activeFilters.value.forEach(filter => filter.remove()),
  }
}
