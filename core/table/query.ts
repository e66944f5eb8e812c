export interface TableSort {
  key: string
  order: 'asc' | 'desc'
}

export type TableFilters = Record<string, unknown>

export interface TableQuery<Filters = TableFilters> {
  /** Counts from 1. */
  page: number
  /** `Infinity` when paging is off. */
  pageSize: number
  sort: TableSort | null
  filters: Filters
}

export interface TableResult<Row> {
  rows: Row[]
  /** The count of rows on all pages. May be left out when paging is off. */
  total?: number
}

/** The filters that are set. 0 and `false` are values; nothing, an empty text and an empty list are not. */
export function filledEntries(filters: object): [string, unknown][] {
  return Object.entries(filters)
    // Checkboxes can be bound to a set as well as to an array.
    .map(([key, value]): [string, unknown] => [key, value instanceof Set ? [...value] : value])
    .filter(([, value]) => value != null && value !== '' && !(Array.isArray(value) && value.length === 0))
}

/** JSON that also tells sets, maps and big integers apart. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    each instanceof Set || each instanceof Map ? [...each] : typeof each === 'bigint' ? String(each) : each)
}

/** The same for filters that ask for the same rows. */
export function filtersKey(filters: object): string {
  return filledEntries(filters).map(toJson).sort().join()
}

export function tableError(problem: string, cause?: unknown): Error {
  return new Error(`[vue-knack] table: ${problem}`, { cause })
}

/** Throws unless the answer has rows, and a total where paging needs one. */
export function checkResult<Row>(answer: unknown, isPaged: boolean): Required<TableResult<Row>> {
  const { rows, total } = (Array.isArray(answer) ? { rows: answer } : answer ?? {}) as Partial<TableResult<Row>>
  if (!Array.isArray(rows)) {
    throw tableError(`the response has no "rows" array: ${String(toJson(answer)).slice(0, 80)}`)
  }
  const count = String(total ?? (isPaged || rows.length))
  if (!/^\d+$/.test(count)) throw tableError(`the response's "total" is ${toJson(total)}, not a count of rows.`)
  return { rows, total: Number(count) }
}
