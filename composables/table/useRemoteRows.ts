import { ref, shallowRef } from 'vue'
import type { Ref } from 'vue'
import { valueAt } from '../../core/data/valueAt'
import { checkResult, filtersKey, tableError } from '../../core/table/query'
import type { TableQuery } from '../../core/table/query'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'
import { usePause } from '../internal/usePause'

/** Rows, with the count of all and of those before them. */
export interface Page<Row> {
  rows: readonly Row[]
  total: number
  offset: number
}

interface Source {
  /** Changes when another request is due. Nothing while the rows are local. */
  key: () => string | undefined
  query: () => TableQuery<object>
  load: (query: TableQuery<object>, signal: AbortSignal) => unknown
  goTo: (page: number) => void
  /** Milliseconds to wait before a request for changed filters. */
  debounce: () => number
}

interface RemoteRows<Row> {
  loaded: Ref<Page<Row>>
  isLoading: Ref<boolean>
  error: Ref<Error | undefined>
  refresh: () => Promise<void>
}

export const countPages = (total: number, pageSize: number): number => Math.ceil(total / pageSize) || 1

export function offsetOf({ page, pageSize }: Pick<TableQuery, 'page' | 'pageSize'>): number {
  return (page - 1) * pageSize || 0
}

function toError(cause: unknown): Error {
  if (cause instanceof Error) return cause
  return tableError(String(valueAt(cause, 'message') ?? cause), cause)
}

/** Keeps the answer to the latest query. */
export function useRemoteRows<Row>(source: Source, immediate = true): RemoteRows<Row> {
  // Deeply reactive, so that a cell can edit its row.
  const loaded = ref({ rows: [], total: 0, offset: 0 }) as Ref<Page<Row>>
  const isLoading = shallowRef(immediate && !!source.key())
  const error = shallowRef<Error>()
  const isActive = useIsActive()
  const pause = usePause()
  let asked = immediate ? undefined : source.key()
  let controller: AbortController | undefined
  let sentFilters = filtersKey(source.query().filters)
  let isStopped = false

  async function request(delay?: number, page?: number): Promise<void> {
    controller?.abort()
    asked = isStopped ? undefined : source.key()
    isLoading.value = !!asked
    if (!asked) return
    controller = new AbortController()
    const { signal } = controller
    const query = { ...source.query(), ...page && { page } }
    error.value = undefined
    try {
      // Outside the effect, which must not follow what the user's function reads.
      await (delay && pause(delay, signal))
      if (signal.aborted) return
      sentFilters = filtersKey(query.filters)
      const result = checkResult<Row>(await source.load(query, signal), query.pageSize < Infinity)
      if (signal.aborted) return
      const last = countPages(result.total, query.pageSize)
      // The page is gone. Its rows stay until those of the new last page have come.
      if (query.page > last) {
        source.goTo(last)
        // Named, since a page that is kept in a route changes only later.
        return request(0, last)
      }
      loaded.value = { ...result, offset: offsetOf(query) }
    }
    catch (cause) {
      if (signal.aborted) return
      error.value = toError(cause)
    }
    controller = undefined
    isLoading.value = false
  }

  useBehaviour(() => {
    if (!isActive.value || source.key() === asked) return
    request(filtersKey(source.query().filters) === sentFilters ? 0 : source.debounce())
  }, {
    end() {
      isStopped = true
      request()
    },
  })
  return { loaded, isLoading, error, refresh: () => request() }
}
