import { toJson } from '../data/toJson'
import { amount } from '../options/amount'
import { filledEntries, tableError } from './query'
import type { TableQuery } from './query'
import { decodeBody, parseExactly } from './readBody'
import type { TableResult } from './result'

/** Declared as a method, since only a method's parameter may be annotated with a narrower type. */
export type TableReader<Row> = { read(body: unknown, response: Response): TableResult<Row> }['read']

export interface TableRequest<Row = unknown> {
  /** May be relative, and may have a query of its own. */
  url: string
  /**
   * `get` sends the parameters in the URL, and `post` as a JSON body.
   * @default 'get'
   */
  method?: 'get' | 'post'
  /** Sent with every request. A filter of the same name wins. */
  params?: Record<string, unknown>
  /**
   * The number that the server gives its first page.
   * @default 1
   */
  firstPage?: number
  /** Other names for the parameters. */
  names?: { page?: string, pageSize?: string, sortName?: string, sortOrder?: string, cursor?: string }
  /** `(body, response) => ({ rows, total })`, given the parsed JSON. Annotate `body` with your server's type. */
  read?: TableReader<Row>
  /**
   * Milliseconds after which the request fails. 0 waits for ever.
   * @default 30000
   */
  timeout?: number
  /** More options for `fetch`, such as `headers` and `credentials`. */
  init?: RequestInit
}

function paramsOf({ params, names, firstPage }: TableRequest, query: TableQuery<object>): Record<string, unknown> {
  const { page, pageSize, sort, sorts = [], filters, cursor } = query
  const own = {
    ...pageSize < Infinity && { page: page - 1 + amount(firstPage, 1), pageSize },
    ...sort && { sortName: sort.key, sortOrder: sort.order },
    ...sorts.length > 1 && { sortName: sorts.map(({ key }) => key), sortOrder: sorts.map(({ order }) => order) },
    ...cursor !== undefined && { cursor },
  }
  const named = Object.entries(own).map(([name, value]) => [names?.[name as keyof typeof own] ?? name, value])
  return { ...params, ...Object.fromEntries([...filledEntries(filters), ...named]) }
}

/** A date of any library gives a text as its JSON, which goes without its quotes. */
function toText(value: unknown): string {
  if (typeof value !== 'object') return String(value)
  const json = toJson(value)
  return json.startsWith('"') ? JSON.parse(json) : json
}

function send(request: TableRequest, query: TableQuery<object>, signal: AbortSignal): Promise<Response> {
  const params = paramsOf(request, query)
  const url = new URL(request.url, globalThis.document?.baseURI)
  const method = request.method?.toUpperCase() ?? 'GET'
  const headers = new Headers(request.init?.headers)
  if (method !== 'GET' && !headers.has('content-type')) headers.set('content-type', 'application/json')
  for (const [name, value] of method === 'GET' ? filledEntries(params) : []) {
    url.searchParams.delete(name)
    for (const each of [value].flat()) url.searchParams.append(name, toText(each))
  }
  return fetch(url, { ...request.init, method, headers, signal, body: method === 'GET' ? null : toJson(params) })
}

/** Asks a server for a page. Rejects with an error that names what went wrong. */
export async function requestRows(
  request: TableRequest,
  query: TableQuery<object>,
  signal: AbortSignal,
): Promise<unknown> {
  const failure = (problem: string, cause?: unknown): Error => tableError(`${request.url} ${problem}`, cause)
  const timeout = amount(request.timeout, 30_000)
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const timer = timeout && setTimeout(abort, timeout)
  signal.addEventListener('abort', abort)
  let response: Response
  let bytes: Uint8Array
  let text: string
  let body: unknown

  try {
    response = await send(request, query, controller.signal)
    // A copy, so that the body of an HTTP error can still be read from its cause.
    bytes = new Uint8Array(await (response.ok ? response : response.clone()).arrayBuffer())
  }
  catch (cause) {
    if (controller.signal.aborted) throw failure(`timed out after ${timeout} ms.`, cause)
    throw failure(`could not be reached: ${cause}`, cause)
  }
  finally {
    clearTimeout(timer)
  }
  try {
    text = decodeBody(bytes, response.headers.get('content-type'))
  }
  catch (cause) {
    if (response.ok) throw failure(`sent a body that cannot be read: ${cause}`, cause)
    text = ''
  }
  if (!response.ok) throw failure(`answered HTTP ${response.status}. ${text.slice(0, 200)}`.trim(), response)
  if (!text.trim()) throw failure('sent an empty body.')
  try {
    body = parseExactly(text)
  }
  catch (cause) {
    throw failure(`sent no valid JSON: ${text.slice(0, 80)}`, cause)
  }
  try {
    return request.read ? request.read(body, response) : body
  }
  catch (cause) {
    throw failure(`sent a response that "read" fails on: ${cause}`, cause)
  }
}
