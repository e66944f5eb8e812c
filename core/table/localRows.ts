import { foldText } from '../data/foldText'
import { valueAt } from '../data/valueAt'
import { filledEntries } from './query'
import type { TableSort } from './query'

/** Dates become numbers, so that equal ones match. */
const plainList = (value: unknown): unknown[] => [value].flat().map(each => each?.valueOf())

/** A text must be contained, a list must include the row's value or one of them, and anything else must equal it. */
export function matchesFilters(row: unknown, filters: object): boolean {
  return filledEntries(filters).every(([key, wanted]) => {
    const value = valueAt(row, key)
    if (typeof wanted === 'string') return foldText(String(value ?? '')).includes(foldText(wanted))
    return plainList(value).some(each => plainList(wanted).includes(each))
  })
}

/** A sorted copy. Digits in text count as numbers, and rows with no value come last either way. */
export function sortRows<Row>(rows: readonly Row[], { key, order }: TableSort): Row[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true })
  return [...rows].sort((first, second) => {
    const a = valueAt(first, key)
    const b = valueAt(second, key)
    if (a == null || b == null) return Number(a == null) - Number(b == null)
    const isText = typeof a === 'string' || typeof b === 'string'
    const difference = isText ? compare(`${a}`, `${b}`) : Number(a) - Number(b)
    return order === 'desc' ? -difference : difference
  })
}
