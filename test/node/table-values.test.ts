import { describe, expect, test } from 'vitest'
import { computed, ref, shallowRef, watch } from 'vue'
import { flush, idsOf, numbered, tableOf, turnTo } from './table-fixture'

describe('texts from a URL', () => {
  test('a page and its size count as numbers', () => {
    const page = ref('2')
    const table = tableOf({ rows: numbered(9), page, pageSize: ref('3') })
    table.page.value += 1
    expect([page.value, table.pageSize.value, idsOf(table)]).toEqual([3, 3, [7, 8, 9]])
  })

  test.each([[['1', '2'], [1, 2, 3]], ['2', [2, 3]], [null, [3]]])('keys of %j select rows, and are written as %j', (
    keys,
    written,
  ) => {
    const selectedKeys = ref(keys)
    const table = tableOf({ rows: numbered(3), selectedKeys })
    expect(table.selectedRows.value.map(row => row.id)).toEqual(written.slice(0, -1))
    table.toggleRow(table.rows.value[2])
    expect(selectedKeys.value).toEqual(written)
  })

  test('a number and its text stay apart where both are rows', () => {
    const table = tableOf({ rows: [{ id: 2 }, { id: '2' }], selectedKeys: ['2'] })
    expect(table.rows.value.map(table.isSelected)).toEqual([false, true])
  })

  test('a lone hidden column hides no other whose key is part of its own', () => {
    const table = tableOf({ rows: [], columns: [{ key: 'name' }, { key: 'surname' }], hiddenColumns: ref('surname') })
    expect(table.visibleColumns.value).toEqual([{ key: 'name' }])
  })

  const rows = [
    { id: 2, state: 'active', tags: [2], isNew: true, since: new Date(0) },
    { id: 12, state: 'inactive', tags: [12], isNew: false, since: '1970-01-02T00:00:00.000Z' },
  ]

  test.each([
    [{ id: ['2'] }, [2]],
    [{ id: '2' }, [2, 12]],
    [{ tags: '2' }, [2]],
    [{ isNew: ['false'] }, [12]],
    [{ since: ['1970-01-01T00:00:00.000Z'] }, [2]],
    [{ since: '1970-01-01' }, [2]],
    [{ since: new Date(86_400_000) }, [12]],
    [{ state: '  ', id: NaN }, [2, 12]],
  ])('the filters %j find %j', (filters, ids) => {
    expect(idsOf(tableOf({ rows, filters }))).toEqual(ids)
  })

  test.each([[{ state: ['active'] }, { state: 'active' }], [{ id: 2 }, { id: '2' }]])(
    '%j means the same when it comes back as %j', (before, after) => {
      const filters = ref(before)
      const table = tableOf({ rows, filters })
      filters.value = after
      expect(idsOf(table)).toEqual([2])
    })
})

describe('selection', () => {
  test('rows that are not selectable are left as they are, and do not hold back the page\'s checkbox', () => {
    const table = tableOf({ rows: numbered(4), selectable: row => row.id > 2, selectedKeys: [1] })
    table.toggleRow(table.rows.value[1])
    table.togglePage()
    expect([table.selectedKeys.value, table.isPageSelected.value]).toEqual([[1, 3, 4], true])
    table.togglePage()
    expect([table.selectedKeys.value, table.isPageMixed.value]).toEqual([[1], false])
    expect(table.rows.value.map(table.isSelectable)).toEqual([false, false, true, true])
  })

  test('rows toggled before the keys have changed are all kept', async () => {
    const held = ref([])
    const selectedKeys = computed({ get: () => held.value, set: keys => setTimeout(() => { held.value = keys }) })
    const table = tableOf({ rows: numbered(3), selectedKeys })
    for (const index of [0, 1, 2, 1]) table.toggleRow(table.rows.value[index])
    await expect.poll(() => held.value).toEqual([1, 3])
  })

  test.each([ref, shallowRef])('a loop over many rows shows at each step, and is heard at its end', async (hold) => {
    const selectedKeys = hold([])
    const table = tableOf({ rows: numbered(400), selectedKeys })
    const counts = []
    watch(selectedKeys, keys => counts.push(keys.length), { flush: 'sync' })
    for (const row of [...numbered(400), { id: 7 }]) {
      table.toggleRow(row)
      if (row.id > 398) expect(table.selectedRows.value).toHaveLength(row.id)
    }
    expect([selectedKeys.value.length, table.isSelected({ id: 7 })]).toEqual([399, false])
    await flush()
    expect(counts.at(-1)).toBe(399)
  })

  test('it goes with the rows through a sort', () => {
    const table = tableOf({ rows: numbered(3) })
    table.toggleRow(table.rows.value[0])
    table.sort.value = { key: 'id', order: 'desc' }
    expect(table.rows.value.map(table.isSelected)).toEqual([false, false, true])
  })

  test('a server\'s next page is not selected with the first, which is on return', async () => {
    const table = tableOf({ fetch: ({ page }) => ({ rows: [{ id: page }], total: 2 }), pageSize: 1 })
    await flush()
    table.togglePage()
    await turnTo(table, 2)
    expect([table.isPageSelected.value, table.selectedRows.value]).toEqual([false, [{ id: 1 }]])
    await turnTo(table, 1)
    expect(table.isPageSelected.value).toBe(true)
  })
})

describe('cells of any kind', () => {
  const rows = [null, 0, 10, 'Oak', ['Ash', 'Oak'], { id: 1 }, [{ id: 1 }], new Date('2024-03-05T12:00Z')]
    .map((cell, id) => ({ id, cell }))

  test.each([
    ['oak', [3, 4]], [0, [1]], ['2024-03-05', [7]], ['object', []], ['h,o', []], ['null', []],
  ])('the filter %j finds the rows %j', (cell, ids) => {
    expect(idsOf(tableOf({ rows, filters: { cell } }))).toEqual(ids)
  })
})

test('selecting all of a filtered table takes what shows, through a sort, a deletion and a cleared filter', () => {
  const rows = ref(numbered(12))
  const table = tableOf({ rows, filters: { id: '1' } })
  table.togglePage()
  table.toggleSort('id')
  rows.value.pop()
  table.clearFilters()
  expect([table.selectedRows.value.map(row => row.id), table.total.value]).toEqual([[1, 10, 11], 11])
})

test.each([
  ['redoak', ['Red oak']], ['o neil', ['O’Neil']], ['sea', ['Sea salt']], ['as', ['Ash']], ['doak', []], ['1 2', []],
])('spaces and hyphens stop counting only where they must: %j finds %j', (name, found) => {
  const rows = ['Red oak', 'O’Neil', 'Sea salt', 'Ash', 'Se a', '12'].map((name, id) => ({ id, name }))
  expect(tableOf({ rows, filters: { name } }).rows.value.map(row => row.name)).toEqual(found)
})
