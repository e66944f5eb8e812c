import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ref } from 'vue'
import { useTable } from 'vue-knack'

const good = response => response.end('{ "rows": [{ "id": 1 }], "total": 30 }')
let answer, received, url

const server = createServer(async (request, response) => {
  received = {
    method: request.method,
    headers: request.headers,
    query: [...new URL(request.url, url).searchParams],
    body: await text(request),
  }
  answer(response)
})

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url = `http://127.0.0.1:${server.address().port}/parts`
})

afterAll(() => server.close().closeAllConnections())

async function load(request, options = {}, reply = good) {
  answer = reply
  const table = useTable({ request: { url, ...request }, immediate: false, ...options })
  await table.refresh()
  return table
}

test('a GET keeps the URL\'s own query, and encodes the filters', async () => {
  const filters = { q: 'a&page=9 #é+', tags: ['x', 'y'], since: new Date(0), stock: 0, none: '', page: 7 }
  await load({ url: `${url}?lang=en#top`, params: { shop: 3 } }, { filters, sort: { key: 'name', order: 'desc' } })
  expect(received.query).toEqual([
    ['lang', 'en'], ['shop', '3'], ['q', 'a&page=9 #é+'], ['tags', 'x'], ['tags', 'y'],
    ['since', '1970-01-01T00:00:00.000Z'], ['stock', '0'],
    ['page', '1'], ['pageSize', '10'], ['sortName', 'name'], ['sortOrder', 'desc'],
  ])
})

test('a date of another library is sent as its text, and an object as JSON', async () => {
  await load({}, { paging: false, filters: { day: { toJSON: () => '2024-03-05' }, size: { from: 1 } } })
  expect(received.query).toEqual([['day', '2024-03-05'], ['size', '{"from":1}']])
})

test('a POST sends JSON under other names, and a function reads the response', async () => {
  const table = await load({
    method: 'post',
    names: { page: 'p', pageSize: 'n', sortName: 'by' },
    init: { headers: { 'x-shop': '3' } },
    read: (body, response) => ({ rows: body.data, total: response.headers.get('x-total') }),
  }, { filters: { tags: ['x'] }, sort: { key: 'id', order: 'asc' } },
    response => response.setHeader('x-total', 12).end('{ "data": [{ "id": 5 }] }'))
  expect(received).toMatchObject({
    method: 'POST',
    query: [],
    headers: { 'content-type': 'application/json', 'x-shop': '3' },
  })
  expect(JSON.parse(received.body)).toEqual({ tags: ['x'], p: 1, n: 10, by: 'id', sortOrder: 'asc' })
  expect([table.rows.value, table.total.value]).toEqual([[{ id: 5 }], 12])
})

test('a renewed token keeps the page, and other parameters go back to the first', () => {
  const request = ref({ url, params: { shop: 1 }, init: { headers: { authorization: 'old' } } })
  const { page, stop } = useTable({ request, page: 2, immediate: false })
  request.value.init.headers.authorization = 'new'
  expect(page.value).toBe(2)
  request.value.params.shop = 2
  expect(page.value).toBe(1)
  stop()
})

test('a POST keeps its own content type, and the body of an HTTP error can be read', async () => {
  const headers = { 'content-type': 'application/vnd.api+json' }
  const { error } = await load(
    { method: 'post', init: { headers } },
    {},
    response => response.writeHead(422).end('{ "field": "since" }'),
  )
  expect(received.headers).toMatchObject(headers)
  expect(await error.value.cause.json()).toEqual({ field: 'since' })
})

test('with paging off no page is named, and a bare list will do', async () => {
  const table = await load({}, { paging: false }, response => response.end('[{ "id": 1 }, { "id": 2 }]'))
  expect([received.query, table.total.value, table.pageCount.value, table.rowNumber(1)]).toEqual([[], 2, 1, 2])
})

test.each([
  ['HTTP 503. Busy', response => response.writeHead(503).end('Busy')],
  ['timed out after 50 ms', response => response.write('{'), { timeout: 50 }],
  ['could not be reached', response => response.destroy()],
  ['empty body', response => response.writeHead(204).end()],
  ['no valid JSON: <html>', response => response.end('<html>')],
  ['no "rows" array: null', response => response.end('null')],
  ['"total" is "many"', response => response.end('{ "rows": [], "total": "many" }')],
  ['"total" is undefined', response => response.end('{ "rows": [] }')],
  ['"read" fails on', good, { read: body => body.data.list }],
])('the error says %s, and the rows and the selection stay', async (cause, reply, change = {}) => {
  const request = { url }
  answer = good
  const table = useTable({ request, immediate: false })
  await table.refresh()
  table.togglePage()
  answer = reply
  Object.assign(request, change)
  await table.refresh()
  expect(table.error.value.message).toContain(cause)
  expect([table.rows.value, table.selectedRows.value, table.isLoading.value]).toEqual([[{ id: 1 }], [{ id: 1 }], false])
})

test('several sorts repeat their names, and a server may count pages from 0 and name its cursor', async () => {
  const sorts = [{ key: 'name', order: 'asc' }, { key: 'id', order: 'desc' }]
  const reply = response => response.end('{ "rows": [{ "id": 1 }], "nextCursor": "a+b" }')
  const table = await load({ firstPage: 0, names: { cursor: 'after' } }, { sorts }, reply)
  table.page.value = 2
  await table.refresh()
  expect(received.query.map(pair => pair.join('='))).toEqual([
    'page=1', 'pageSize=10', 'sortName=name', 'sortName=id', 'sortOrder=asc', 'sortOrder=desc', 'after=a+b',
  ])
})

test.each([
  ['1900000000000000001', '1900000000000000001'],
  ['-9007199254740993', '-9007199254740993'],
  ['9007199254740991', 9007199254740991],
  ['12345678901234567.89', '12345678901234567.89'],
  ['0.10000000000000001', 0.1],
  ['0.30000000000000004', 0.1 + 0.2],
  ['2.500000000000000000', 2.5],
  ['1e400', '1e400'],
  ['1e+300', 1e300],
  ['"a \\" 1900000000000000001"', 'a " 1900000000000000001'],
])('%s in a body is read as %o', async (json, value) => {
  const table = await load({}, {}, response => response.end(`{ "rows": [{ "id": ${json} }], "total": 1 }`))
  expect(table.rows.value).toEqual([{ id: value }])
})

const bodyWith = (name, encoding) => Buffer.from(`{ "rows": [{ "id": "${name}" }], "total": 1 }`, encoding)
const sending = (charset, body) => reply => reply.setHeader('content-type', `application/json${charset}`).end(body)

test.each([
  ['; charset=ISO-8859-1', bodyWith('Tür \x80', 'latin1'), 'Tür €'],
  ['; charset=ISO-8859-1', bodyWith('Tür'), 'Tür'],
  [';Charset="gbk"', bodyWith('\xC3\xC5', 'latin1'), '门'],
  ['', Buffer.concat([Buffer.from('\uFEFF'), bodyWith('Tür')]), 'Tür'],
  ['', Buffer.concat([Buffer.from('\uFEFF', 'utf16le'), bodyWith('Tür', 'utf16le')]), 'Tür'],
])('a body declared with "%s" is decoded (%#)', async (charset, body, id) => {
  expect((await load({}, {}, sending(charset, body))).rows.value).toEqual([{ id }])
})

test.each([['', 'not utf-8'], ['; charset=klingon', 'klingon']])('Latin-1 declared with "%s" is refused', async (
  charset,
  cause,
) => {
  expect((await load({}, {}, sending(charset, bodyWith('Tür', 'latin1')))).error.value.message).toContain(cause)
})
