import { toValue } from 'vue'
import { isSameList } from '../../core/data/isSameList'
import { valueAt } from '../../core/data/valueAt'
import { filterRows } from '../../core/table/filterRows'
import { sortedIndexes } from '../../core/table/sortedIndexes'
import type { Criterion } from '../../core/table/sortedIndexes'
import { useCached } from '../internal/useCached'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import type { UseTableOptions } from './types'
import type { FiltersState } from './useFilters'

interface LocalSource<Row, Filters extends object> {
  options: ReadonlyRef<Pick<UseTableOptions<Row, Filters>, 'rows' | 'filter' | 'locale'>>
  sorts: () => Omit<Criterion, 'values'>[]
  filters: FiltersState<Filters>
}

/** Each is nothing while the rows are a server's. */
interface LocalRows<Row> {
  all: ReadonlyRef<Row[] | undefined>
  /** Sorted and filtered. */
  found: ReadonlyRef<Row[] | undefined>
}

function isSameSort(a: Criterion, b: Criterion): boolean {
  return a.order === b.order && a.compare === b.compare && isSameList(a.values, b.values)
}

/** Sorts first and filters then, so that a keystroke in a filter does not sort again. */
export function useLocalRows<Row, Filters extends object>(
  { options, sorts, filters }: LocalSource<Row, Filters>,
  { guard }: Guards,
): LocalRows<Row> {
  // Copied, so that `triggerRef` gets through.
  const all = guard(() => toValue(options.value.rows)?.map(row => row), undefined)
  const locale = guard(() => toValue(options.value.locale) || undefined, undefined)

  // A getter of all the options gives the rows anew at each change of a filter, so they are compared by their cells.
  const criteria = useCached(
    () => sorts().map(sort => ({ ...sort, values: all.value?.map(row => valueAt(row, sort.key)) ?? [] })),
    (next, last) => next.length === last.length && next.every((criterion, at) => isSameSort(criterion, last[at])),
  )
  const order = useCached(() => criteria().length > 0 ? sortedIndexes(criteria(), locale.value) : undefined)
  const sorted = useCached(() => {
    const rows = all.value
    return rows && (order()?.map(index => rows[index]) ?? rows)
  })

  const found = guard(() => {
    const { filter } = options.value
    const rows = sorted()
    if (!rows) return undefined
    return filter ? rows.filter(row => filter(row, filters.read())) : filterRows(rows, filters.read(), filters.isChoice)
  }, undefined)

  return { all, found }
}
