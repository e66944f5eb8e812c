import { ref, shallowRef } from 'vue'
import type { Ref } from 'vue'
import { valueAt } from '../../core/data/valueAt'
import { createPager } from '../../core/table/pager'
import type { Page, Pager } from '../../core/table/pager'
import { filtersKey, tableError } from '../../core/table/query'
import type { TableQuery } from '../../core/table/query'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'
import { usePause } from '../internal/usePause'

interface Source {
  /** Changes when another request is due. Nothing while the rows are local. */
  key: () => string | undefined
  /** Changes when the pages are others, and their cursors no longer hold. */
  subject: () => string
  query: () => TableQuery<object>
  load: (query: TableQuery<object>, signal: AbortSignal) => unknown
  goTo: (page: number) => void
  /** Milliseconds to wait before a request for changed filters. */
  debounce: () => number
  immediate: boolean
  /** The answer to the first query, if that is known. */
  initial: unknown
}

interface RemoteRows<Row> {
  loaded: Ref<Page<Row>>
  isLoading: Ref<boolean>
  error: Ref<Error | undefined>
  refresh: () => Promise<void>
}

function toError(cause: unknown): Error {
  if (cause instanceof Error) return cause
  return tableError(String(valueAt(cause, 'message') ?? cause), cause)
}

/** Keeps the answer to the latest query. */
export function useRemoteRows<Row>(source: Source): RemoteRows<Row> {
  // Deeply reactive, so that a cell can edit its row.
  const loaded = ref({ rows: [], number: 1, total: 0, offset: 0 }) as Ref<Page<Row>>
  const error = shallowRef<Error>()
  const isActive = useIsActive()
  const pause = usePause()
  let paging: { subject: string, pager: Pager<Row> } | undefined
  let asked = source.immediate ? undefined : source.key()
  let controller: AbortController | undefined
  let sentFilters = filtersKey(source.query().filters)
  let isStopped = false

  function pager(): Pager<Row> {
    const subject = source.subject()
    if (paging?.subject !== subject) paging = { subject, pager: createPager() }
    return paging.pager
  }

  function takeInitial(): void {
    try {
      loaded.value = pager().accept(source.query(), source.initial)
      // A link may name a page that is gone.
      if (loaded.value.rows.length > 0 || loaded.value.number === 1) asked = source.key()
    }
    catch (cause) {
      error.value = toError(cause)
    }
  }

  if (source.initial) takeInitial()
  const isLoading = shallowRef(source.key() !== asked)

  async function load(query: TableQuery<object>, signal: AbortSignal): Promise<void> {
    sentFilters = filtersKey(query.filters)
    const page = await pager().find(query, async (step) => {
      const answer = await source.load(step, signal)
      signal.throwIfAborted()
      return answer
    })
    signal.throwIfAborted()
    loaded.value = page
    if (page.number === query.page || source.key() !== asked) return
    source.goTo(page.number)
    asked = source.key()
  }

  async function request(delay?: number): Promise<void> {
    controller?.abort()
    asked = isStopped ? undefined : source.key()
    isLoading.value = !!asked
    if (!asked) return
    controller = new AbortController()
    const { signal } = controller
    error.value = undefined
    try {
      // Outside the effect, which must not follow what the user's function reads.
      await (delay && pause(delay, signal))
      signal.throwIfAborted()
      // It may have changed since, as the user's `refresh()` may come before their change of a filter.
      asked = source.key()
      await load(source.query(), signal)
    }
    catch (cause) {
      if (!signal.aborted) error.value = toError(cause)
    }
    if (signal.aborted) return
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
