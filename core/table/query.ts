import { asList, asText } from '../data/looseKeys'
import { toJson } from '../data/toJson'

export interface TableSort {
  key: string
  order: 'asc' | 'desc'
}

export type TableFilters = Record<string, unknown>

/** A server's name for the place where a page starts. */
export type TableCursor = string | number

export interface TableQuery<Filters = TableFilters> {
  /** Counts from 1. */
  page: number
  /** `Infinity` when paging is off. */
  pageSize: number
  /** The first of `sorts`. */
  sort: TableSort | null
  sorts?: TableSort[]
  filters: Filters
  /** The `nextCursor` of the page before, if it gave one. */
  cursor?: TableCursor
}

function isFilled(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() !== ''
  if (Array.isArray(value)) return value.length > 0
  return value != null && !Number.isNaN(value instanceof Date ? value.getTime() : value)
}

/** The filters that are set. 0 and `false` are values; nothing, a blank text, an empty list and NaN are not. */
export function filledEntries(filters: object): [string, unknown][] {
  return Object.entries(filters)
    // Checkboxes can be bound to a set as well as to an array.
    .map(([key, value]): [string, unknown] => [key, value instanceof Set ? [...value] : value])
    .filter(([, value]) => isFilled(value))
}

/** The same for filters that ask for the same rows, before and after their way through a URL. */
export function filtersKey(filters: object): string {
  return filledEntries(filters).map(([key, value]) => toJson([key, asList(value).map(asText)])).sort().join()
}

export function tableError(problem: string, cause?: unknown): Error {
  return new Error(`[vue-knack] table: ${problem}`, { cause })
}
