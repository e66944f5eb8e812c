import { shallowRef, toValue, watch } from 'vue'
import { amount } from '../../core/options/amount'
import type { Catalog } from '../../core/select/catalog'
import type { ReadonlyRef } from '../types'
import { useInfiniteScroll } from '../useInfiniteScroll'
import type { UseInfiniteScrollReturn } from '../useInfiniteScroll'
import type { SelectItems, UseSelectOptions } from './types'

/** Fetches the pages for a term. There are none while the term is undefined, or until the first arrives. They may be an earlier term's. */
export function useSearch<Item>(
  options: ReadonlyRef<UseSelectOptions<Item>>,
  term: () => string | undefined,
  list: ReadonlyRef<HTMLElement | undefined>,
  catalogOf: (items: unknown) => Catalog<Item>,
): [found: ReadonlyRef<SelectItems<Item> | undefined>, isStale: () => boolean, paging: UseInfiniteScrollReturn] {
  const found = shallowRef<SelectItems<Item>>()
  const answered = shallowRef<string>()
  let wait = 0

  const paging = useInfiniteScroll(() => term() === undefined ? undefined : list.value, async ({ page, signal }) => {
    if (wait) {
      // An abort leaves this waiting for good, which ends the load.
      await new Promise((resolve) => {
        const timer = setTimeout(resolve, wait)
        signal.onabort = () => clearTimeout(timer)
      })
      wait = 0
    }
    const answer = await options.value.search!(term() ?? '', { page, signal }) as { options?: unknown, hasMore?: boolean } | undefined
    if (signal.aborted) return
    const items = answer?.options ?? answer
    if (!Array.isArray(items)) throw new TypeError('[vue-knack] select: "search" must resolve an array or { options, hasMore }.')
    const before = page > 1 ? found.value! : []
    found.value = [...before, ...items]
    answered.value = term()
    // A server that ignores `page` sends nothing new.
    return !!(answer!.hasMore ?? catalogOf(found.value).size > catalogOf(before).size)
  }, {
    // A failure is shown as `error`, so Vue's handler need not hear of it.
    onError() {},
  })

  watch(term, (text, previous) => {
    wait = text || previous ? amount(toValue(options.value.debounce), 200) : 0
    paging.reset()
    if (text === undefined) found.value = undefined
    else void paging.load()
  })

  return [found, () => !!found.value && answered.value !== term(), paging]
}
