import { computed, toValue } from 'vue'
import { asList } from '../../core/data/looseKeys'
import { flatten, headerRowsOf, leavesOf } from '../../core/table/headers'
import type { TableColumn, TableHeader } from '../../core/table/headers'
import type { Guards } from '../internal/useGuards'
import type { ReadonlyRef } from '../types'
import type { UseTableOptions, UseTableReturn } from './types'
import { toPublicRef, useWritable } from './useWritable'

type Members = 'headerRows' | 'allColumns' | 'visibleColumns' | 'hiddenColumns' | 'toggleColumn'

interface Columns<Shown> extends Pick<UseTableReturn<unknown, object, Shown>, Members> {
  columnOf: (key: string) => TableColumn | undefined
}

export function useColumns<Shown>(
  options: ReadonlyRef<Pick<UseTableOptions<unknown>, 'columns' | 'hiddenColumns'>>,
  guards: Guards,
): Columns<Shown> {
  type Leaf = Shown & { key: string }
  // Copied, so that `triggerRef` gets through.
  const columns = guards.guard((): TableColumn[] => [...toValue(options.value.columns) ?? []], [])
  const hidden = useWritable(() => options.value.hiddenColumns, [], guards)
  const hiddenColumns = toPublicRef(() => asList(hidden.latest()), hidden.write)

  return {
    columnOf: key => flatten(columns.value).find(column => column.key === key),
    headerRows: computed(() => headerRowsOf(columns.value, asList(hidden.read())) as TableHeader<Shown>[][]),
    allColumns: computed(() => leavesOf(columns.value, []) as Leaf[]),
    visibleColumns: computed(() => leavesOf(columns.value, asList(hidden.read())) as Leaf[]),
    hiddenColumns,
    toggleColumn(key, isShown = hiddenColumns.value.includes(key)) {
      hidden.write(hiddenColumns.value.filter(other => other !== key).concat(isShown ? [] : key))
    },
  }
}
