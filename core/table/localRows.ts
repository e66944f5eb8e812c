import { foldText } from '../foldText'
import { valueAt } from '../valueAt'
import { filledEntries } from './query'
import type { TableSort } from './query'

/** A text must be contained, a list must include the row's value, and anything else must equal it. */
export function matchesFilters(row: unknown, filters: object): boolean {
  return filledEntries(filters).every(([key, wanted]) => {
    const value = valueAt(row, key)
    return typeof wanted === 'string' ? foldText(String(value ?? '')).includes(foldText(wanted)) : [wanted].flat().includes(value)
  })
}

/** A sorted copy. Digits in text count as numbers, and rows with no value come last either way. */
export function sortRows<Row>(rows: readonly Row[], { key, order }: TableSort): Row[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true })
  return [...rows].sort((first, second) => {
    const a = valueAt(first, key)
    const b = valueAt(second, key)
    if (a == null || b == null) return Number(a == null) - Number(b == null)
    return (typeof a === 'string' || typeof b === 'string' ? compare(`${a}`, `${b}`) : Number(a) - Number(b)) * (order === 'desc' ? -1 : 1)
  })
}
