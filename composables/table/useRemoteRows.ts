import { ref, shallowRef } from 'vue'
import type { Ref } from 'vue'
import { checkResult, filtersKey, tableError } from '../../core/table/query'
import type { TableQuery } from '../../core/table/query'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'
import type { Stoppable } from '../types'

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

interface RemoteRows<Row> extends Stoppable {
  loaded: Ref<Page<Row>>
  isLoading: Ref<boolean>
  error: Ref<Error | undefined>
  refresh: () => Promise<void>
}

export const countPages = (total: number, pageSize: number): number => Math.ceil(total / pageSize) || 1
export const offsetOf = ({ page, pageSize }: TableQuery<object>): number => (page - 1) * pageSize || 0

function pause(time: number, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, time)
    signal.addEventListener('abort', () => resolve(clearTimeout(timer)))
  })
}

/** Keeps the answer to the latest query. */
export function useRemoteRows<Row>(source: Source, immediate = true): RemoteRows<Row> {
  // Deeply reactive, so that a cell can edit its row.
  const loaded = ref({ rows: [], total: 0, offset: 0 }) as Ref<Page<Row>>
  const isLoading = shallowRef(immediate && !!source.key())
  const error = shallowRef<Error>()
  const isActive = useIsActive()
  let asked = immediate ? undefined : source.key()
  let controller: AbortController | undefined
  let sentFilters = filtersKey(source.query().filters)
  let isStopped = false

  async function request(delay?: number, page?: number): Promise<void> {
    controller?.abort()
    asked = isStopped ? undefined : source.key()
    isLoading.value = !!asked
    if (!asked) return
    const { signal } = controller = new AbortController()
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
      error.value = cause instanceof Error ? cause : tableError(String((cause as Error | null)?.message ?? cause), cause)
    }
    controller = undefined
    isLoading.value = false
  }

  const stop = useBehaviour(() => {
    if (isActive.value && source.key() !== asked) request(filtersKey(source.query().filters) === sentFilters ? 0 : source.debounce())
  }, {
    end() {
      isStopped = true
      request()
    },
  })
  return { loaded, isLoading, error, refresh: () => request(), stop }
}
