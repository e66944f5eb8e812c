import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useTable } from 'vue-knack'
import { flush, idsOf, numbered, tableOf, turnTo } from './table-fixture'

const SERVERS = {
  'hasMore': (all, { page }) => ({ rows: all.slice(page * 2 - 2, page * 2), hasMore: page * 2 < all.length }),
  'nextCursor': (all, { cursor = 0 }) => ({
    rows: all.slice(cursor, cursor + 2),
    nextCursor: cursor + 2 < all.length ? cursor + 2 : null,
  }),
  'a cursor that the last page leaves out': (all, { cursor = 0 }) => ({
    rows: all.slice(cursor, cursor + 2),
    ...cursor + 2 < all.length && { nextCursor: cursor + 2 },
  }),
  'a cursor on every page, and hasMore': (all, { cursor = 0 }) => ({
    rows: all.slice(cursor, cursor + 2),
    nextCursor: cursor + 2,
    hasMore: cursor + 2 < all.length,
  }),
}

async function open(serve, options = {}, all = numbered(5)) {
  const fetch = vi.fn(query => serve(all, query))
  const table = tableOf({ fetch, pageSize: 2, ...options })
  await flush()
  return { ...table, fetch, all }
}

const viewOf = table => [table.page.value, idsOf(table), table.hasNextPage.value]

describe.each(Object.entries(SERVERS))('a server that gives %s', (_, serve) => {
  test('is paged forth and back, at one request for each page', async () => {
    const table = await open(serve)
    const views = [viewOf(table)]
    for (const page of [2, 3, 2]) views.push(await turnTo(table, page).then(() => viewOf(table)))
    expect(views).toEqual([[1, [1, 2], true], [2, [3, 4], true], [3, [5], false], [2, [3, 4], true]])
    expect([table.fetch.mock.calls.length, table.total.value, table.pageCount.value]).toEqual([4, 4, 3])
  })

  test('shows the page that a link names, and starts afresh for a new filter', async () => {
    const table = await open(serve, { page: 3 })
    expect([viewOf(table), table.rowNumber(0)]).toEqual([[3, [5], false], 5])
    table.fetch.mockClear()
    table.filters.value = { name: 'a' }
    await flush()
    expect(table.fetch.mock.calls.map(([{ page, cursor }]) => [page, cursor])).toEqual([[1, undefined]])
  })

  test('leaves a last page whose row is deleted', async () => {
    const table = await open(serve)
    for (const page of [2, 3]) await turnTo(table, page)
    table.all.pop()
    await table.refresh()
    expect(viewOf(table)).toEqual([2, [3, 4], false])
  })
})

test('a server that counts, but goes by cursors alone, is followed to a far page', async () => {
  const table = await open((all, query) => ({ ...SERVERS.nextCursor(all, query), total: all.length }))
  await turnTo(table, 3)
  expect([viewOf(table), table.total.value]).toEqual([[3, [5], false], 5])
})

test('rows beside a total of 0 show and count, and a warning names the cause', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const table = await open(all => ({ rows: all, total: 0 }), { pageSize: 10 }, numbered(10))
  expect([idsOf(table).length, table.total.value]).toEqual([10, 10])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"total" is 0')]])
})

test('initial rows are rendered on a server, and only the next page is asked for', async () => {
  const initial = { rows: numbered(2), total: 5 }
  const fetch = vi.fn(() => ({ rows: [{ id: 3 }], total: 5 }))
  const setup = () => (table => () => h('p', `${idsOf(table)} ${table.isLoading.value}`))(useTable({ fetch, initial }))
  expect(await renderToString(createSSRApp({ setup }))).toBe('<p>1,2 false</p>')

  const table = tableOf({ fetch, initial, pageSize: 2 })
  await flush()
  expect([idsOf(table), table.pageCount.value, fetch.mock.calls.length]).toEqual([[1, 2], 3, 0])
  await turnTo(table, 2)
  expect(idsOf(table)).toEqual([3])
})

test('initial rows that failed to come are asked for', async () => {
  expect(idsOf(await open(SERVERS.hasMore, { initial: null }))).toEqual([1, 2])
})
