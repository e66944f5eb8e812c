import { computed, effectScope, toValue, unref, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { valueAt } from '../core/data/valueAt'
import { toJson } from '../core/data/toJson'
import { amount } from '../core/options/amount'
import { check, oneOf, warn } from '../core/options/misuse'
import { countPages, offsetOf } from '../core/table/pager'
import { filledEntries, filtersKey } from '../core/table/query'
import { requestRows } from '../core/table/request'
import { currentOwner } from './internal/owner'
import { routerIn } from './internal/router'
import { useGuards } from './internal/useGuards'
import type { AnyTableColumn, NestedColumn } from './table/columnTypes'
import { countOf } from './table/counts'
import type { TableFetchQuery, TableFilters, UseTableOptions, UseTableReturn } from './table/types'
import { useColumns } from './table/useColumns'
import { useFilters } from './table/useFilters'
import { useLocalRows } from './table/useLocalRows'
import { usePage } from './table/usePage'
import { useRemoteRows } from './table/useRemoteRows'
import { useRowSelection } from './table/useRowSelection'
import { useSorts } from './table/useSorts'
import { useTraversal } from './table/useTraversal'
import { toPublicRef, useWritable } from './table/useWritable'

export type * from './table/types'

const PAGE_SIZE = 10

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
  type Query = Omit<TableFetchQuery<Filters>, 'signal'>
  const guards = useGuards()
  const { guard, attempt } = guards
  const router = routerIn(currentOwner()?.appContext)
  const now = guard<UseTableOptions<Row, Filters, Column>>(() => toValue(options) ?? NO_OPTIONS, NO_OPTIONS)
  const fetch = guard(() => now.value.fetch, undefined)
  // Records are copied, so that `triggerRef` gets through.
  const request = guard(() => {
    const given = toValue(now.value.request)
    return given && { ...given }
  }, undefined)
  const filterLabels = guard(() => ({ ...toValue(now.value.filterLabels) }), {})
  const isPaged = guard(() => toValue(now.value.paging) !== false, true)
  const debounce = guard(() => amount(toValue(now.value.debounce), 0), 0)

  if (process.env.NODE_ENV !== 'production' && now.value !== NO_OPTIONS) {
    attempt(() => {
      if (typeof now.value.fetch !== 'function' && !now.value.request && !now.value.rows) {
        warn('table: pass a "fetch" function, a "request" or "rows".')
      }
      check('table', 'request.method', request.value?.method?.toLowerCase() ?? 'get', oneOf('get', 'post'))
    })
  }

  const expectChange = (): void => paging.expectNewSubject()
  const { columnOf, ...columns } = useColumns<NestedColumn<Column>>(now, guards)
  const sorting = useSorts(now, expectChange, guards)
  const filtering = useFilters({
    option: () => now.value.filters,
    expectChange,
    isInUrl: key => key in (router?.currentRoute.value.query ?? {}),
  }, guards)
  const sizing = useWritable(() => now.value.pageSize, PAGE_SIZE, guards)
  const size = computed(() => isPaged.value ? countOf('pageSize', sizing.read(), PAGE_SIZE) : Infinity)
  const pageSize = toPublicRef(() => countOf('pageSize', sizing.latest(), PAGE_SIZE), (value) => {
    const next = Number(value) || value
    if (sizing.isRemote() && next !== pageSize.value) expectChange()
    sizing.write(next)
  })

  /** All that decides which rows there are, by its content: an equal copy is no change. */
  const subject = guard(() => {
    const { url, params } = request.value ?? {}
    return toJson([size.value, sorting.applied.value, filtersKey(filtering.applied.value), url, params])
  }, '')
  const paging = usePage(useWritable(() => now.value.page, 1, guards), () => subject.value, useTraversal(router))
  const pageNumber = computed(() => size.value < Infinity ? paging.number.value : 1)
  const requestKey = guard(() => {
    return (fetch.value ?? request.value) && toJson([subject.value, pageNumber.value, request.value])
  }, undefined)

  function query(): Query {
    const sorts = sorting.applied.value.map(sort => ({ ...sort }))
    const filters = attempt(() => ({ ...filtering.read() })) ?? filtering.applied.value
    return { page: pageNumber.value, pageSize: size.value, sort: sorts[0] ?? null, sorts, filters }
  }

  const remote = useRemoteRows<Row>({
    key: () => requestKey.value,
    subject: () => subject.value,
    query,
    load(asked, signal) {
      if (fetch.value) return fetch.value({ ...asked as Query, signal })
      // Read afresh: `refresh()` also sends what has changed in a plain object.
      const described = attempt(() => toValue(now.value.request)) ?? request.value
      return described && requestRows(described, asked, signal)
    },
    goTo: paging.goTo,
    debounce: () => debounce.value,
    immediate: guard(() => toValue(now.value.immediate) ?? true, true).value,
    initial: guard(() => toValue(now.value.initial), undefined).value,
  })

  const local = useLocalRows({
    options: now,
    sorts: () => sorting.applied.value.map(sort => ({ ...sort, compare: columnOf(sort.key)?.compare })),
    filters: filtering,
  }, guards)
  const total = computed(() => local.found.value?.length ?? remote.loaded.value.total)
  const pageCount = computed(() => remote.loaded.value.lastKnown ?? countPages(total.value, size.value))
  const shown = computed((): { rows: readonly Row[], offset: number } => {
    const found = local.found.value
    const offset = offsetOf(Math.min(pageNumber.value, pageCount.value), size.value)
    return found ? { rows: found.slice(offset, offset + size.value), offset } : remote.loaded.value
  })
  const rows = computed(() => shown.value.rows)

  // Rows that have not come yet are no reason to leave the page that a link names.
  watch(() => !!local.all.value?.length && pageNumber.value > pageCount.value && pageCount.value, (last) => {
    if (last) paging.goTo(last)
  }, { immediate: !!globalThis.document })

  const selection = useRowSelection({
    page: () => rows.value,
    all: () => local.all.value,
    keys: useWritable(() => now.value.selectedKeys, [], guards),
    keyedBy: () => unref(now.value.rowKey) ?? 'id',
    selectable: () => now.value.selectable,
  }, guards)

  return {
    ...selection,
    ...columns,
    page: paging.page,
    pageSize,
    sort: sorting.sort,
    sorts: sorting.sorts,
    filters: filtering.filters,
    rows,
    total,
    pageCount,
    hasNextPage: computed(() => pageNumber.value < pageCount.value),
    isLoading: computed(() => remote.isLoading.value),
    error: computed(() => remote.error.value),
    refresh: remote.refresh,
    toggleSort(key, { add = false } = {}) {
      if (attempt(() => !now.value.columns) || columnOf(key)?.sortable) sorting.toggle(key, add)
      else if (process.env.NODE_ENV !== 'production' && !columnOf(key)) {
        warn(`table: toggleSort got "${key}", which is no column's key.`)
      }
    },
    ariaSort(key) {
      const order = sorting.applied.value.find(sort => sort.key === key)?.order
      return order && `${order}ending`
    },
    cellValue: valueAt,
    rowNumber: index => shown.value.offset + index + 1,
    activeFilters: computed(() => filledEntries(filtering.applied.value).map(([key, value]) => ({
      key,
      value,
      label: filterLabels.value[key] ?? columnOf(key)?.label ?? key,
      remove: () => filtering.clear([key]),
    }))),
    clearFilters: () => filtering.clear(),
  }
}
