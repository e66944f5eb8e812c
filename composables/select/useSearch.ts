import { shallowRef, toValue, watch } from 'vue'
import { amount } from '../../core/options/amount'
import type { Catalog } from '../../core/select/catalog'
import type { Guards } from '../internal/useGuards'
import { usePause } from '../internal/usePause'
import type { ReadonlyRef } from '../types'
import { useInfiniteScroll } from '../useInfiniteScroll'
import type { UseInfiniteScrollReturn } from '../useInfiniteScroll'
import type { SelectItems, UseSelectOptions } from './types'

const DEBOUNCE = 200

interface SearchSource<Item> {
  options: ReadonlyRef<Partial<UseSelectOptions<Item>>>
  /** What has been typed, or nothing while no results are wanted. */
  text: () => string | undefined
  list: ReadonlyRef<HTMLElement | undefined>
  catalogOf: (items: unknown) => Catalog<Item>
}

export interface Search<Item> {
  /** Nothing until the first page arrives. */
  found: ReadonlyRef<SelectItems<Item> | undefined>
  /** Whether the pages are an earlier term's. */
  isStale: () => boolean
  /** Whether what has been typed has no answer yet. */
  isPending: () => boolean
  paging: UseInfiniteScrollReturn
  /** The first page for a text, apart from the list. Nothing without `search`, or if it fails. */
  lookUp: (text: string) => Promise<unknown>
}

interface Answer {
  options?: unknown
  hasMore?: boolean
}

/** Fetches the pages for what has been typed. */
export function useSearch<Item>(source: SearchSource<Item>, { guard, attempt }: Guards): Search<Item> {
  const { options, list, catalogOf } = source
  const search = guard(() => options.value.search, undefined)
  const debounce = guard(() => amount(toValue(options.value.debounce), DEBOUNCE), DEBOUNCE)
  const term = (): string | undefined => search.value ? source.text() : undefined
  const found = shallowRef<SelectItems<Item>>()
  const answered = shallowRef<string>()
  const pause = usePause()
  let wait = 0

  const paging = useInfiniteScroll(() => term() === undefined ? undefined : list.value, async ({ page, signal }) => {
    if (wait) {
      await pause(wait, signal)
      if (signal.aborted) return
      wait = 0
    }
    const answer = await search.value?.(term() ?? '', { page, signal }) as Answer | undefined
    if (signal.aborted) return
    const items = answer?.options ?? answer
    if (!Array.isArray(items)) {
      throw new TypeError('[vue-knack] select: "search" must resolve an array or { options, hasMore }.')
    }
    const before = page > 1 ? found.value ?? [] : []
    found.value = [...before, ...items]
    answered.value = term()
    // A server that ignores `page` sends nothing new.
    return !!(answer?.hasMore ?? attempt(() => catalogOf(found.value).size > catalogOf(before).size))
  }, {
    // A failure is shown as `error`, so Vue's handler need not hear of it.
    onError() {},
  })

  watch(term, (text, previous) => {
    wait = text || previous ? debounce.value : 0
    paging.reset()
    if (text === undefined) found.value = undefined
    else void paging.load()
  })

  async function lookUp(text: string): Promise<unknown> {
    try {
      const answer = await search.value?.(text.trim(), { page: 1, signal: new AbortController().signal })
      return (answer as Answer | undefined)?.options ?? answer
    }
    catch {
      // Nobody asked for it, and the field stays as it was.
    }
  }

  const isPending = (): boolean => term() !== undefined && (!found.value || answered.value !== term())
  return { found, isStale: () => !!found.value && isPending(), isPending, paging, lookUp }
}
