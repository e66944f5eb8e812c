import { toJson } from '../data/toJson'
import { tableError } from './query'
import type { TableCursor, TableQuery } from './query'

export interface TableResult<Row> {
  rows: Row[]
  /** The count of rows on all pages. Without it, give `hasMore` or `nextCursor`, unless paging is off. */
  total?: number
  /** Whether there is a page after this one. */
  hasMore?: boolean
  /** What the query for the next page gets as its `cursor`. Nothing on the last page. */
  nextCursor?: TableCursor | null
}

export interface CheckedResult<Row> {
  rows: Row[]
  total?: number
  /** Counts only where there is no total. */
  hasMore: boolean
  nextCursor?: TableCursor
  isByCursor: boolean
}

function readTotal(total: unknown): number {
  if (/^\d+$/.test(String(total)) && Number.isSafeInteger(Number(total))) return Number(total)
  throw tableError(`the response's "total" is ${toJson(total)}, not a count of rows.`)
}

function readHasMore(hasMore: unknown): boolean | undefined {
  if (hasMore == null) return undefined
  if (/^(true|false|1|0)$/.test(String(hasMore))) return /true|1/.test(String(hasMore))
  throw tableError(`the response's "hasMore" is ${toJson(hasMore)}, not true or false.`)
}

/** Throws unless the answer has rows, and tells whether more follow where paging needs to know. */
export function checkResult<Row>(answer: unknown, { pageSize, cursor }: TableQuery<object>): CheckedResult<Row> {
  const given: Partial<TableResult<Row>> = Array.isArray(answer) ? { rows: answer } : Object(answer)
  // Go sends an empty list as null.
  const rows = given.rows === null && String(given.total) === '0' ? [] : given.rows
  if (!Array.isArray(rows)) {
    throw tableError(`the response has no "rows" array: ${String(toJson(answer)).slice(0, 80)}`)
  }
  const hasMore = readHasMore(given.hasMore)
  const nextCursor = hasMore === false || given.nextCursor === '' ? undefined : given.nextCursor ?? undefined
  const isByCursor = nextCursor !== undefined || (!hasMore && ('nextCursor' in given || cursor !== undefined))
  const needsNoTotal = hasMore !== undefined || isByCursor || pageSize === Infinity
  const total = needsNoTotal && given.total == null ? undefined : readTotal(given.total)
  return { rows, total, hasMore: hasMore ?? nextCursor !== undefined, nextCursor, isByCursor }
}
