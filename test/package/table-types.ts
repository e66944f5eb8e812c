// Compiled in a user's project by types.test.ts, and never run.
import { ref } from 'vue'
import { useTable } from 'vue-knack'
import type { TableColumn, UseTableReturn } from 'vue-knack'

interface Part { id: number, name: string }
interface Search { name: string, sizes: number[] }
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false
/** `is<A>()(value)` compiles only if the value's type is exactly A. */
declare function is<Wanted>():
  <Found>(value: Found, ...mismatch: Same<Wanted, Found> extends true ? [] : [never]) => void
declare function list(name: string): Promise<{ rows: Part[], total: number }>

const fetched = useTable({ filters: { name: '' }, fetch: ({ filters }) => list(filters.name), rowKey: row => row.id })
is<Part>()(fetched.rows.value[0])
is<Part[]>()(fetched.selectedRows.value)
is<string>()(fetched.filters.value.name)
// @ts-expect-error There is no such filter.
fetched.filters.value.colour = 'red'
// @ts-expect-error That is no part.
fetched.toggleRow({ id: 1 })

const local = useTable({
  rows: ref<Part[]>([]),
  filters: ref<Search>({ name: '', sizes: [] }),
  filter: (row, { sizes }) => sizes.includes(row.id),
})
is<Part>()(local.rows.value[0])
is<number[]>()(local.filters.value.sizes)

const read = (body: { items: Part[], count: number }) => ({ rows: body.items, total: body.count })
is<Part>()(useTable({ request: { url: '/parts', read } }).rows.value[0])
is<Part>()(useTable({
  request: () => ({ url: '/parts', method: 'post', read: (body: Part[]) => ({ rows: body }) }),
}).rows.value[0])
// @ts-expect-error The rows are missing.
useTable({ request: { url: '/parts', read: (body: Part[]) => ({ items: body }) } })

const nested = useTable({
  fetch: () => list(''),
  columns: [
    { key: 'name', label: 'Name', width: 80 },
    {
      label: 'Stock',
      children: [{ key: 'shop', unit: 'kg' }, { label: 'Depots', children: [{ key: 'north', isNew: true }] }],
    },
  ],
})
const [column] = nested.visibleColumns.value
is<string>()(column.key)
is<number | undefined>()(column.width)
is<string | undefined>()(column.unit)
is<boolean | undefined>()(column.isNew)
is<string | undefined>()(nested.headerRows.value[0][0].column.unit)
void nested.headerRows.value[0][0].column.sortable
// @ts-expect-error No column has it.
void column.height
// @ts-expect-error A known property keeps its type.
useTable({ rows: [], columns: [{ label: 'Stock', children: [{ key: 'shop', sortable: 'yes' }] }] })

interface Wide extends TableColumn { width: number }
declare const wide: Wide[]
export const typed: UseTableReturn<Part, Search, Wide> = useTable({
  fetch: () => list(''),
  filters: {} as Search,
  columns: () => wide,
})
is<number>()(useTable({ rows: [], columns: wide }).visibleColumns.value[0].width)

// Naming the row ends inference, and columns may still have more properties.
useTable<Part>({ request: { url: '/parts' }, columns: wide })
export const named: UseTableReturn<Part> = useTable<Part>({
  request: { url: '/parts' },
  columns: [{ width: 1, children: [{ key: 'a', unit: 'kg' }] }],
})

const sorted = useTable({
  initial: ref<{ rows: Part[], total: number }>(),
  fetch: ({ sorts, cursor }) => list(`${sorts[0].key}${cursor}`),
  columns: [{ key: 'id', compare: (a: number, b: number) => b - a }],
  selectable: row => row.id > 1,
})
is<Part>()(sorted.rows.value[0])
is<boolean>()(sorted.hasNextPage.value)
