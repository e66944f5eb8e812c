import type { TableColumn } from './headers'
import type { TableSort } from './query'
import { BLANK, compareKeys, IMPOSSIBLE_DATE, sortKeyOf } from './sortKey'
import { decimalMarkOf } from './writtenAmount'

export interface Criterion extends TableSort {
  compare?: TableColumn['compare']
  /** The rows' values for the key. */
  values: unknown[]
}

/** Compares two rows by their indexes. */
type Comparer = (a: number, b: number) => number

/** A column's own order may well be one of plain objects, which have no place in ours. */
function isNothing(value: unknown): boolean {
  return (Object(value) !== value || value instanceof Date) && sortKeyOf(value).kind === BLANK
}

function comparerFor({ values, order, compare }: Criterion, locale?: string): Comparer {
  const sign = order === 'desc' ? -1 : 1
  if (compare) {
    const isBlank = values.map(isNothing)
    return (a, b) => isBlank[a] || isBlank[b]
      ? Number(isBlank[a]) - Number(isBlank[b])
      : sign * compare(values[a], values[b])
  }
  const decimalMark = decimalMarkOf(locale)
  const keys = values.map(value => sortKeyOf(value, decimalMark))
  const compareWords = new Intl.Collator(locale, { numeric: true }).compare
  // Most comparisons end at these, which lie side by side in memory. NaN stands for what is no amount.
  const amounts = new Float64Array(keys.length).map((_, index) => keys[index].kind ? NaN : sign * keys[index].amount)
  return (a, b) => {
    if (amounts[a] < amounts[b]) return -1
    if (amounts[a] > amounts[b]) return 1
    const staysLast = keys[a].kind !== keys[b].kind && Math.max(keys[a].kind, keys[b].kind) >= IMPOSSIBLE_DATE
    return compareKeys(keys[a], keys[b], compareWords) * (staysLast ? 1 : sign)
  }
}

/** The rows' indexes in their sorted order, by one criterion or more. Equal rows keep their order. */
export function sortedIndexes(criteria: readonly Criterion[], locale?: string): number[] {
  const comparer = criteria
    .map(criterion => comparerFor(criterion, locale))
    .reduce((first, next) => (a, b) => first(a, b) || next(a, b))
  return criteria[0].values.map((_, index) => index).sort(comparer)
}
