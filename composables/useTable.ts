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
import type { AnyTableColumn, NestedColumn } from './table/columnTypes'
import type { TableColumn, TableFilters, TableHeader, TableQuery, UseTableOptions, UseTableReturn } from './table/types'
import { countPages, offsetOf, useRemoteRows } from './table/useRemoteRows'
import type { Page } from './table/useRemoteRows'
import { useRowSelection } from './table/useRowSelection'
import { useWritable } from './table/useWritable'

export type * from './table/types'

const aCount: Rule = { test: (value: unknown): boolean => Number.isInteger(Number(value)) && Number(value) >= 1, expected: 'a whole number, 1 or more' }

/** A `<select>` or a route gives text, and an emptied field gives nothing. */
function countOf(name: string, value: unknown, fallback: number): number {
  if (process.env.NODE_ENV !== 'production') check('table', name, value, aCount)
  return Number(value) >= 1 ? Math.floor(Number(value)) : fallback
}

/** The state of a table that pages, sorts, filters and selects, on a server's rows or on local ones. */
export function useTable<Row, Filters extends object = TableFilters, Column extends AnyTableColumn = AnyTableColumn>(
  options: MaybeRefOrGetter<UseTableOptions<Row, Filters, Column>>,
): UseTableReturn<Row, Filters, NestedColumn<Column>> {
  type Shown = NestedColumn<Column>
  const now = computed(() => toValue(options))
  if (process.env.NODE_ENV !== 'production') {
    const { fetch, request, rows } = now.value
    if (typeof fetch !== 'function' && !request && !rows) warn('table: pass a "fetch" function, a "request" or "rows".')
    check('table', 'request.method', toValue(request)?.method?.toLowerCase() ?? 'get', oneOf('get', 'post'))
  }
  const scope = effectScope()
  const [page, pageSize, sort, filters, hiddenColumns, selectedKeys] = scope.run(() => [
    // After the others, whose change goes back to page 1.
    useWritable(() => now.value.page, 1, 'pre'),
    useWritable(() => now.value.pageSize, 10),
    useWritable(() => now.value.sort, null),
    useWritable(() => now.value.filters, {} as Filters),
    useWritable(() => now.value.hiddenColumns, []),
    useWritable(() => now.value.selectedKeys, []),
  ] as const)!
  const firstFilters = { ...filters.value } as TableFilters
  const columns = (): readonly TableColumn[] => toValue(now.value.columns) ?? []
  const columnOf = (key: string): TableColumn | undefined => flatten(columns()).find(column => column.key === key)
  const size = computed(() => toValue(now.value.paging) === false ? Infinity : countOf('pageSize', pageSize.value, 10))

  const query = (): TableQuery<Filters> => ({
    page: size.value < Infinity ? countOf('page', page.value, 1) : 1,
    pageSize: size.value,
    sort: sort.value && { ...sort.value },
    filters: { ...filters.value },
  })
  /** All that decides which rows there are, by its content: an equal copy is no change. */
  const subject = computed(() => {
    const request = toValue(now.value.request)
    return toJson([size.value, sort.value, filtersKey(filters.value ?? {}), request?.url, request?.params])
  })

  const remote = useRemoteRows<Row>({
    key() {
      const request = toValue(now.value.request)
      return (now.value.fetch ?? request) && toJson([subject.value, query().page, request])
    },
    query,
    load(asked, signal) {
      const { fetch, request } = now.value
      return fetch ? fetch({ ...asked as TableQuery<Filters>, signal }) : requestRows(toValue(request)!, asked, signal)
    },
    goTo: last => page.value = last,
    debounce: () => amount(toValue(now.value.debounce), 0),
  }, toValue(now.value.immediate))

  const local = computed(() => {
    const rows = toValue(now.value.rows)?.filter(row => (now.value.filter ?? matchesFilters)(row, filters.value ?? {}))
    return rows && sort.value ? sortRows(rows, sort.value) : rows
  })
  const total = computed(() => local.value?.length ?? remote.loaded.value.total)
  const pageCount = computed(() => countPages(total.value, size.value))
  const shown = computed((): Omit<Page<Row>, 'total'> => {
    const offset = offsetOf({ ...query(), page: Math.min(query().page, pageCount.value) })
    return local.value ? { rows: local.value.slice(offset, offset + size.value), offset } : remote.loaded.value
  })
  const rows = computed(() => shown.value.rows)

  const selection = useRowSelection(() => rows.value, () => toValue(now.value.rows), selectedKeys, () => unref(now.value.rowKey) ?? 'id')

  const stops = [
    () => scope.stop(),
    remote.stop,
    selection.stop,
    // At once, so that a page set after a filter, as from a link, is kept.
    watch(subject, () => page.value = 1, { flush: 'sync' }),
    watch(() => local.value && page.value > pageCount.value && total.value, isPast => isPast && (page.value = pageCount.value)),
  ]

  function toggleSort(key: string): void {
    const order = sort.value?.key === key && sort.value.order
    if (!now.value.columns || columnOf(key)?.sortable) sort.value = order === 'desc' ? null : { key, order: order ? 'desc' : 'asc' }
    else if (process.env.NODE_ENV !== 'production' && !columnOf(key)) warn(`table: toggleSort got "${key}", which is no column's key.`)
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

  const activeFilters = computed(() => filledEntries(filters.value ?? {}).map(([key, value]) => (
    { key, value, label: toValue(now.value.filterLabels)?.[key] ?? columnOf(key)?.label ?? key, remove: () => removeFilter(key) }
  )))
  const leaves = (hidden: string[]): (Shown & { key: string })[] => leavesOf(columns(), hidden) as (Shown & { key: string })[]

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
    headerRows: computed(() => headerRowsOf(columns(), hiddenColumns.value) as TableHeader<Shown>[][]),
    allColumns: computed(() => leaves([])),
    visibleColumns: computed(() => leaves(hiddenColumns.value)),
    hiddenColumns,
    toggleColumn(key, isShown = hiddenColumns.value.includes(key)) {
      hiddenColumns.value = hiddenColumns.value.filter(other => other !== key).concat(isShown ? [] : key)
    },
    activeFilters,
    clearFilters: () => activeFilters.value.forEach(filter => filter.remove()),
    stop: () => stops.forEach(stop => stop()),
  }
}
