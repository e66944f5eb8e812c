export interface TableColumn {
  /** The row's property that the column shows, or a path to it. A group needs one only to be hidden by it. */
  key?: string
  /** The heading. */
  label?: string
  /** Whether `toggleSort` sorts by it. */
  sortable?: boolean
  /** Orders two of its values, ascending, for local rows. Blanks go last without it being asked. */
  compare?(a: unknown, b: unknown): number
  /** The columns under this heading. */
  children?: readonly this[]
}

export interface TableHeader<Column> {
  /** Unique in its row: the column's, or for a group with none, that of its first column. */
  key: string
  label: string
  colspan: number
  rowspan: number
  column: Column
}

/** Every column and group, each group before its columns. */
export function flatten<Column extends TableColumn>(columns: readonly Column[]): Column[] {
  return columns.flatMap(column => [column, ...flatten(column.children ?? [])])
}

/** The columns that have cells and are not hidden, themselves or with their group. */
export function leavesOf<Column extends TableColumn>(columns: readonly Column[], hidden: readonly unknown[]): Column[] {
  return columns
    .filter(column => !hidden.includes(column.key))
    .flatMap(column => column.children?.length ? leavesOf(column.children, hidden) : [column])
}

/** The header's rows. A group with nothing left to show is dropped, and so is a row that it alone needed. */
export function headerRowsOf<Column extends TableColumn>(
  columns: readonly Column[],
  hidden: readonly unknown[],
): TableHeader<Column>[][] {
  const shown = columns.filter(column => leavesOf([column], hidden).length > 0)
  if (shown.length === 0) return []
  const below = headerRowsOf(shown.flatMap(column => column.children ?? []), hidden)
  return [shown.map((column) => {
    const leaves = leavesOf([column], hidden)
    const rowspan = leaves[0] === column ? below.length + 1 : 1
    return { key: column.key ?? leaves[0].key!, label: column.label ?? '', colspan: leaves.length, rowspan, column }
  }), ...below]
}
