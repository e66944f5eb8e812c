import type { MaybeRef, MaybeRefOrGetter, Ref } from 'vue'
import type { TableColumn, TableHeader } from '../../core/table/headers'
import type { TableCursor, TableFilters, TableQuery, TableSort } from '../../core/table/query'
import type { TableRequest } from '../../core/table/request'
import type { TableResult } from '../../core/table/result'
import type { Live, ReadonlyRef, Stoppable } from '../types'
import type { AnyTableColumn } from './columnTypes'

export type { TableColumn, TableCursor, TableFilters, TableHeader, TableQuery, TableRequest, TableResult, TableSort }

export type RowKey = string | number

/** What `fetch` is given. */
export interface TableFetchQuery<Filters = TableFilters> extends TableQuery<Filters> {
  sorts: TableSort[]
  signal: AbortSignal
}

export interface ActiveFilter {
  key: string
  label: string
  value: unknown
  /** Empties this filter. */
  remove: () => void
}

export interface UseTableOptions<Row, Filters extends object = TableFilters, Column = AnyTableColumn> {
  /** Gets a page of rows. Give one of `fetch`, `request` and `rows`. */
  fetch?: (query: TableFetchQuery<Filters>) => TableResult<Row> | Promise<TableResult<Row>>
  /** Describes an HTTP request, in place of `fetch`. */
  request?: Live<TableRequest<Row>>
  /** The answer to the first query, if you have it: a server renders it, and it is not asked for again. */
  initial?: Live<TableResult<Row> | null>
  /** Local rows, to filter, sort and page in place of `fetch`. */
  rows?: Live<readonly Row[]>
  /** Decides whether a local row passes the filters. */
  filter?: (row: Row, filters: Filters) => boolean
  /** The language whose alphabet sorts local rows, such as `'sv'`. By default the browser's. */
  locale?: Live<string>
  /** The columns, and groups of them. */
  columns?: Live<readonly Column[]>
  /**
   * What tells rows apart: a property, a path or a function.
   * @default 'id'
   */
  rowKey?: MaybeRef<string> | ((row: Row) => RowKey)
  /**
   * The first page to show, or your own ref.
   * @default 1
   */
  page?: MaybeRefOrGetter<number>
  /**
   * The rows on a page, or your own ref.
   * @default 10
   */
  pageSize?: MaybeRefOrGetter<number>
  /** The sort to start with, or your own ref. */
  sort?: MaybeRefOrGetter<TableSort | null>
  /** Several sorts to start with, or your own ref, in place of `sort`. */
  sorts?: MaybeRefOrGetter<TableSort[]>
  /** The filters to start with, or your own ref. */
  filters?: MaybeRefOrGetter<Filters>
  /** The labels in `activeFilters`. By default that of the column with the same key, else the key. */
  filterLabels?: Live<Record<string, string>>
  /**
   * Milliseconds that the filters must rest before they are requested.
   * @default 0
   */
  debounce?: Live<number>
  /** The keys of the rows to select at first, or your own ref. */
  selectedKeys?: MaybeRefOrGetter<RowKey[]>
  /** Decides whether a row can be selected. */
  selectable?: (row: Row) => boolean
  /** The keys of the columns to hide at first, or your own ref. */
  hiddenColumns?: MaybeRefOrGetter<string[]>
  /**
   * `false` shows all rows on one page.
   * @default true
   */
  paging?: Live<boolean>
  /**
   * `false` puts off the first request until `refresh()` or a change.
   * @default true
   */
  immediate?: Live<boolean>
}

export interface TableSelection<Row> {
  /** The keys of the selected rows, on all pages. Writable. */
  selectedKeys: Ref<RowKey[]>
  /** The selected rows, each as it was last loaded. */
  selectedRows: ReadonlyRef<Row[]>
  /** Whether the page has rows that can be selected, and all of those are. */
  isPageSelected: ReadonlyRef<boolean>
  /** Whether some of the page's rows are selected, but not all. */
  isPageMixed: ReadonlyRef<boolean>
  /** Whether a row is selected. */
  isSelected: (row: Row) => boolean
  /** Whether `selectable` lets a row be selected. */
  isSelectable: (row: Row) => boolean
  /** Selects or deselects a row. */
  toggleRow: (row: Row, selected?: boolean) => void
  /** Selects the page's rows, or deselects them if all are selected. Leaves those that are not selectable. */
  togglePage: () => void
  /** Deselects the rows of all pages. */
  clearSelection: () => void
}

export interface UseTableReturn<Row, Filters extends object = TableFilters, Column = TableColumn>
  extends TableSelection<Row>, Stoppable {
  /** Counts from 1. Writable. */
  page: Ref<number>
  /** Writable. */
  pageSize: Ref<number>
  /** The first of `sorts`, or null. Writing it drops the others. */
  sort: Ref<TableSort | null>
  /** Each is `{ key, order }`, with the order `'asc'` or `'desc'`. Writable. */
  sorts: Ref<TableSort[]>
  /** Writable, as a whole or by its properties. */
  filters: Ref<Filters>
  /** The rows to show. They stay while the next ones load, and when that fails. */
  rows: ReadonlyRef<readonly Row[]>
  /** The count of rows on all pages. If the server gives none, of those up to this page's last. */
  total: ReadonlyRef<number>
  /** 1 or more. With no total, the last page that is known to be there. */
  pageCount: ReadonlyRef<number>
  /** Whether there is a page after this one. */
  hasNextPage: ReadonlyRef<boolean>
  /** Whether a request is running, or the first is about to. */
  isLoading: ReadonlyRef<boolean>
  /** Why the last request failed, until the next starts. */
  error: ReadonlyRef<Error | undefined>
  /** Requests the present page again, which is also the way to retry. Never rejects. */
  refresh: () => Promise<void>
  /** Sorts by a column: ascending, then descending, then not at all. With `add`, the other sorts stay. */
  toggleSort: (key: string, options?: { add?: boolean }) => void
  /** The `aria-sort` of a column's heading. */
  ariaSort: (key?: string) => 'ascending' | 'descending' | undefined
  /** A row's value for a column's key, which may be a path. */
  cellValue: (row: Row, key: string) => unknown
  /** The number of the row at an index of `rows`, from 1 and counting on across pages. */
  rowNumber: (index: number) => number
  /** The header's rows of `{ key, label, colspan, rowspan, column }`. */
  headerRows: ReadonlyRef<TableHeader<Column>[][]>
  /** The columns that can have cells, hidden or not, for a column chooser. */
  allColumns: ReadonlyRef<(Column & { key: string })[]>
  /** The columns to draw cells for. */
  visibleColumns: ReadonlyRef<(Column & { key: string })[]>
  /** The keys of the hidden columns and groups. Writable. */
  hiddenColumns: Ref<string[]>
  /** Hides or shows a column or a group. */
  toggleColumn: (key: string, shown?: boolean) => void
  /** `{ key, label, value, remove }` for each filter that is set. */
  activeFilters: ReadonlyRef<ActiveFilter[]>
  /** Empties every filter. */
  clearFilters: () => void
}
