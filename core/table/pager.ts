import { warn } from '../options/misuse'
import type { TableCursor, TableQuery } from './query'
import { checkResult } from './result'
import type { CheckedResult } from './result'

/** Rows, and their place among all. */
export interface Page<Row> {
  rows: readonly Row[]
  number: number
  /** The count of rows before them. */
  offset: number
  /** With no word from the server, that of the rows up to here. */
  total: number
  /** The number of the last page that is known of, where no total tells it. */
  lastKnown?: number
}

type Query = TableQuery<object>

export interface Pager<Row> {
  /** Gets the page that a query names, or the nearest that there is. */
  find: (query: Query, ask: (query: Query) => Promise<unknown>) => Promise<Page<Row>>
  /** Takes an answer that is there already. */
  accept: (query: Query, answer: unknown) => Page<Row>
}

/** The most requests that one page may cost, where only a chain of cursors leads to it. */
const MOST_STEPS = 50

export const countPages = (total: number, pageSize: number): number => Math.ceil(total / pageSize) || 1

export const offsetOf = (page: number, pageSize: number): number => (page - 1) * pageSize || 0

/** Finds pages by their numbers or by cursors. It serves one set of filters, sorts and page size. */
export function createPager<Row>(): Pager<Row> {
  /** By page number. */
  const cursors: (TableCursor | undefined)[] = []
  let needsCursors = false
  let lastWithRows = 1
  let lastTotal = 0

  function totalOf({ rows, total }: CheckedResult<Row>, offset: number, pageSize: number): number {
    const seen = offset + rows.length
    if (total === undefined) return seen
    const isTooLow = total < rows.length || (total < seen && rows.length > 0 && rows.length <= pageSize)
    if (process.env.NODE_ENV !== 'production') {
      if (isTooLow) warn(`table: the response's "total" is ${total}, but its rows go up to ${seen}. Count all pages.`)
      if (rows.length > pageSize) warn('table: the response has more rows than "pageSize". Does the server page?')
    }
    // Some servers count only for the first page.
    lastTotal = isTooLow ? Math.max(seen, total === 0 ? lastTotal : 0) : total
    return lastTotal
  }

  function record(number: number, pageSize: number, result: CheckedResult<Row>): Page<Row> {
    const { rows, total, hasMore, nextCursor, isByCursor } = result
    const offset = offsetOf(number, pageSize)
    if (cursors[number + 1] !== nextCursor) cursors.length = number + 1
    cursors[number + 1] = nextCursor
    needsCursors ||= isByCursor && total === undefined
    if (rows.length > 0) lastWithRows = Math.max(lastWithRows, number)
    const lastKnown = total === undefined && pageSize < Infinity ? number + Number(hasMore) : undefined
    return { rows, number, offset, total: totalOf(result, offset, pageSize), lastKnown }
  }

  /** A server that goes by cursors answers with its first page when it is given none. */
  function isFirstInstead({ page, cursor }: Query, { total, nextCursor, isByCursor }: CheckedResult<Row>): boolean {
    if (page === 1 || cursor !== undefined || !isByCursor) return false
    return total === undefined || (nextCursor !== undefined && nextCursor === cursors[2])
  }

  /** The page to show in place of one that is past the end. */
  function insteadOf(number: number, pageSize: number, result: CheckedResult<Row>): number | undefined {
    const { rows, total, hasMore } = result
    if (total === undefined) {
      return number > 1 && rows.length === 0 && !hasMore ? Math.min(number - 1, lastWithRows) : undefined
    }
    const last = countPages(total, pageSize)
    return number > last && total >= rows.length ? last : undefined
  }

  function nearest(wanted: number): number {
    if (!needsCursors) return wanted
    let number = Math.min(wanted, cursors.length)
    while (number > 1 && cursors[number] === undefined) number--
    return Math.max(number, 1)
  }

  async function find(query: Query, ask: (query: Query) => Promise<unknown>): Promise<Page<Row>> {
    let wanted = query.page
    for (let steps = 1; ; steps++) {
      const page = nearest(wanted)
      const step = { ...query, page, ...cursors[page] !== undefined && { cursor: cursors[page] } }
      const result = checkResult<Row>(await ask(step), step)
      const number = isFirstInstead(step, result) ? 1 : page
      needsCursors ||= number !== page
      const earlier = insteadOf(number, query.pageSize, result)
      if (earlier) {
        wanted = earlier
        continue
      }
      const found = record(number, query.pageSize, result)
      if (number === wanted || result.nextCursor === undefined || steps >= MOST_STEPS) return found
    }
  }

  return { find, accept: (query, answer) => record(query.page, query.pageSize, checkResult(answer, query)) }
}
