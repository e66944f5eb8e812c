import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, createSSRApp, effectScope, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useTable } from 'vue-knack'

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

const numbered = count => Array.from({ length: count }, (_, index) => ({ id: index + 1 }))
const ids = rows => rows.value.map(row => row.id)
const flush = () => new Promise(resolve => setTimeout(resolve))

function scoped(options) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  return scope.run(() => useTable(options))
}

async function remote(options = {}, all = numbered(21)) {
  const fetch = vi.fn(async ({ page, pageSize }) => ({
    rows: structuredClone(all.slice((page - 1) * pageSize, page * pageSize)),
    total: all.length,
  }))
  const table = scoped({
    fetch,
    columns: [{ key: 'id', label: 'Number', sortable: true }, { key: 'note' }],
    ...options,
  })
  await flush()
  const goTo = async (page) => {
    table.page.value = page
    await flush()
  }
  return { ...table, fetch, all, goTo }
}

test('getters are followed, and a link that names a filter and a page makes one request, for that page', async () => {
  const link = ref({ page: 2, size: 5, q: 'a' })
  const table = await remote({
    page: () => link.value.page,
    pageSize: () => link.value.size,
    filters: () => ({ q: link.value.q }),
  })
  link.value = { page: 3, size: 4, q: 'b' }
  await flush()
  await table.goTo(1)
  expect(table.fetch.mock.calls.map(([{ page, pageSize, filters }]) => [page, pageSize, filters.q]))
    .toEqual([[2, 5, 'a'], [3, 4, 'b'], [1, 4, 'b']])
})

test('the options may be one getter, whose unchanged filters do not undo those set since', async () => {
  const [all, size] = [ref(numbered(3)), ref(2)]
  const table = scoped(() => ({ rows: all.value, pageSize: size.value, filters: { id: null }, rowKey: ref('id') }))
  expect(ids(table.rows)).toEqual([1, 2])
  table.filters.value.id = [2, 3, 4, 5]
  all.value = numbered(9)
  size.value = 3
  await flush()
  table.togglePage()
  expect(table.selectedKeys.value).toEqual([2, 3, 4])
})

test('rows ticked on two pages are all selected, and still ticked on return', async () => {
  const table = await remote()
  table.rows.value.slice(0, 2).forEach(row => table.toggleRow(row))
  await table.goTo(2)
  table.selectedKeys.value.push(11, 12)
  await table.goTo(1)
  expect([table.selectedKeys.value, ids(table.selectedRows)]).toEqual([[1, 2, 11, 12], [1, 2, 11, 12]])
  expect(table.rows.value.filter(table.isSelected)).toHaveLength(2)

  const state = () => [table.isPageSelected.value, table.isPageMixed.value, table.selectedKeys.value.length]
  const states = [() => {}, table.togglePage, table.togglePage, table.clearSelection].map(act => (act(), state()))
  expect(states).toEqual([[false, true, 4], [true, false, 12], [false, false, 2], [false, false, 0]])
})

test.each([
  ['a filter', table => { table.filters.value.note = 'a' }],
  ['the sort', table => table.toggleSort('id')],
  ['the page size', table => { table.pageSize.value = 5 }],
  ['a filter, with a refresh', (table) => { table.filters.value = { note: 'a' }; table.refresh() }],
])('on page 2, changing %s asks once for page 1, and a late older answer changes nothing', async (_, change) => {
  const table = await remote()
  let answerLate
  table.fetch.mockClear().mockReturnValueOnce(new Promise(resolve => { answerLate = resolve }))
  await table.goTo(2)
  change(table)
  await flush()
  answerLate({ rows: [{ id: 99 }], total: 99 })
  await flush()
  expect(table.fetch.mock.calls.map(([{ page, signal }]) => [page, signal.aborted])).toEqual([[2, true], [1, false]])
  expect([table.rows.value[0].id, table.total.value, table.isLoading.value]).toEqual([1, 21, false])
})

test('equal or empty filters, and a column that does not sort, ask for nothing', async () => {
  const table = await remote({ filters: { a: 1, b: 2 }, page: 2 })
  table.filters.value = { b: 2, a: 1, c: '' }
  table.toggleSort('note')
  await flush()
  expect([table.fetch.mock.calls.length, table.page.value]).toEqual([1, 2])
})

test('when the last page\'s only row is deleted, the page before shows with no empty state between', async () => {
  const table = await remote({ page: 3 })
  const seen = []
  table.all.pop()
  table.fetch.mockImplementation(
    (original => query => (seen.push(ids(table.rows)), original(query)))(table.fetch.getMockImplementation()),
  )
  await table.refresh()
  expect(seen).toEqual([[21], [21]])
  expect([table.page.value, table.pageCount.value, table.rowNumber(0), table.rows.value.length]).toEqual([2, 2, 11, 10])
})

test('a failure keeps the rows, their numbers and the selection, and a refresh repeats it', async () => {
  const table = await remote()
  table.togglePage()
  table.fetch.mockRejectedValueOnce('Down')
  await table.goTo(2)
  expect([table.error.value.message, table.rowNumber(0), table.selectedRows.value.length])
    .toEqual([expect.stringContaining('Down'), 1, 10])
  await table.refresh()
  expect([table.error.value, table.rows.value[0].id]).toEqual([undefined, 11])
})

test('the first request can be put off, and stopping aborts the running one', async () => {
  const table = await remote({ immediate: false })
  expect([table.fetch.mock.calls.length, table.isLoading.value]).toEqual([0, false])
  table.fetch.mockReturnValueOnce(new Promise(() => {}))
  await table.goTo(2)
  table.stop()
  await table.goTo(3)
  expect([table.fetch.mock.calls.map(([{ signal }]) => signal.aborted), table.isLoading.value]).toEqual([[true], false])
})

test('a page that is gone is left in one request, though the route that holds it changes late', async () => {
  const table = await remote({ page: computed({ get: () => 9, set() {} }) })
  expect([table.fetch.mock.calls.map(([{ page }]) => page), ids(table.rows)]).toEqual([[9, 3], [21]])
})

test('typing asks once the filters rest, paging and a refresh ask at once, and stopping leaves no timer', async () => {
  const table = await remote({ debounce: 200, filters: { note: '' } })
  vi.useFakeTimers()
  const after = async (time, change) => {
    change?.()
    await nextTick()
    await vi.advanceTimersByTimeAsync(time)
    return table.fetch.mock.calls.slice(1).map(([{ page, filters }]) => page + filters.note)
  }
  const type = letter => () => { table.filters.value.note += letter }
  expect([await after(150, type('a')), await after(150, type('b')), await after(50)]).toEqual([[], [], ['1ab']])
  expect(await after(0, () => table.page.value++)).toEqual(['1ab', '2ab'])
  await after(0, type('c'))
  expect(await after(0, table.refresh)).toEqual(['1ab', '2ab', '1abc'])
  await after(0, type('d'))
  table.stop()
  expect(vi.getTimerCount()).toBe(0)
})

test('a cleared filter keeps the type that its field needs', () => {
  const table = scoped({ rows: [], filters: { text: 'a', pick: null, list: [1], set: new Set([1]) } })
  Object.assign(table.filters.value, { pick: 0, later: true })
  expect(table.activeFilters.value).toHaveLength(5)
  table.clearFilters()
  expect([table.filters.value, table.activeFilters.value])
    .toStrictEqual([{ text: '', pick: null, list: [], set: new Set() }, []])
})

test('rows selected beforehand are found as their pages load', async () => {
  const table = await remote({ selectedKeys: ref([2, 12]) })
  expect(ids(table.selectedRows)).toEqual([2])
  await table.goTo(2)
  expect(ids(table.selectedRows)).toEqual([2, 12])
})

test('a bad page is named, and the first is used', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const table = await remote({ page: -1 })
  expect([warn.mock.calls, table.rows.value[0].id]).toEqual([[[expect.stringContaining('"page" is -1')]], 1])
})

test('a server renders the loading state, and asks for nothing', async () => {
  const fetch = vi.fn()
  const html = await renderToString(createSSRApp({
    setup: () => (table => () => h('p', `${table.isLoading.value}`))(useTable({ fetch })),
  }))
  await flush()
  expect([html, fetch.mock.calls]).toEqual(['<p>true</p>', []])
})

describe('local rows', () => {
  const parts = () => ['Écrou 10', 'écrou 9', 'Bolt', null].map((name, index) => ({ sku: { code: index }, name }))
  const names = table => table.rows.value.map(row => row.name)

  test('they sort both ways with blanks last, and filter without case or accents', () => {
    const table = scoped({ rows: parts(), paging: false, columns: [{ key: 'name', label: 'Name', sortable: true }] })
    const orders = [1, 2, 3].map(() => (table.toggleSort('name'), names(table)))
    expect(orders).toEqual([
      ['Bolt', 'écrou 9', 'Écrou 10', null], ['Écrou 10', 'écrou 9', 'Bolt', null], parts().map(row => row.name),
    ])

    table.filters.value = { 'name': 'ECROU', 'sku.code': 0, 'none': [] }
    expect([names(table), table.activeFilters.value.map(({ label }) => label)])
      .toEqual([['Écrou 10'], ['Name', 'sku.code']])
    table.activeFilters.value[1].remove()
    expect(names(table)).toHaveLength(2)
  })

  test.each([
    { tags: ['b', 'z'] }, { tags: new Set(['b']) }, { since: new Date(2) },
  ])('they are found by %o', (filters) => {
    const rows = [
      { id: 1, tags: ['a'], since: new Date(1) }, { id: 2, tags: ['a', 'b'], since: new Date(2) }, { id: 3 },
    ]
    expect(ids(scoped({ rows, filters }).rows)).toEqual([2])
  })

  test('the page and the selected rows follow a deletion', async () => {
    const rows = ref(parts())
    const table = scoped({ rows, pageSize: 3, page: 2, rowKey: 'sku.code' })
    table.selectedKeys.value = [0, 3]
    rows.value.pop()
    await nextTick()
    expect([table.page.value, names(table).length, table.selectedRows.value]).toEqual([1, 3, [rows.value[0]]])
  })
})

test('header cells span their columns at any depth, and follow hiding', () => {
  const table = scoped({ rows: [], columns: [
    { key: 'a' },
    { key: 'b', children: [{ key: 'c' }, { children: [{ key: 'd' }, { key: 'e' }] }] },
  ] })
  const spans = () =>
    table.headerRows.value.map(row => row.map(({ key, colspan, rowspan }) => `${key} ${colspan}x${rowspan}`))
  expect(spans()).toEqual([['a 1x3', 'b 3x1'], ['c 1x2', 'd 2x1'], ['d 1x1', 'e 1x1']])
  table.toggleColumn('d')
  table.toggleColumn('e')
  expect(spans()).toEqual([['a 1x2', 'b 1x1'], ['c 1x1']])
  table.toggleColumn('b')
  expect([spans(), table.visibleColumns.value]).toEqual([[['a 1x1']], [{ key: 'a' }]])
})
