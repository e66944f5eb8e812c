import { computed, nextTick, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { amount } from '../core/options/amount'
import { findAncestor, matches } from '../core/dom/findElement'
import { createPager } from '../core/infiniteScroll/pager'
import type { InfiniteScrollStatus } from '../core/infiniteScroll/pager'
import { watchEdge } from '../core/infiniteScroll/watchEdge'
import type { EdgeSettings, EdgeWatcher } from '../core/infiniteScroll/watchEdge'
import { aFunction, anAmount, aSelector, check, oneOf, warn } from '../core/options/misuse'
import { OPPOSITE } from '../core/dom/scrollers'
import { checkOptions } from './internal/checkOptions'
import { elementsOf, unwrap } from './internal/elements'
import { callHandler, currentOwner, reportError } from './internal/owner'
import { useBehaviour } from './internal/useBehaviour'
import type { ElementOrSelector, ElementSource, Live, ReadonlyRef, Stoppable } from './types'

export type { InfiniteScrollStatus }

export type InfiniteScrollDirection = 'bottom' | 'top' | 'left' | 'right'

export interface InfiniteScrollRequest {
  /** Counts from 1, and moves on after each load that succeeds. */
  page: number
  /** Aborted when the list is reset or unmounted. */
  signal: AbortSignal
  direction: InfiniteScrollDirection
}

/** Adds a page of rows. Returns or resolves `false` when there are no more. */
export type InfiniteScrollLoader = (request: InfiniteScrollRequest) => unknown

export interface UseInfiniteScrollOptions {
  /**
   * The end at which the list loads.
   * @default 'bottom'
   */
  direction?: Live<InfiniteScrollDirection>
  /**
   * Loads when the end is this many pixels from coming into view.
   * @default 0
   */
  distance?: Live<number>
  /**
   * Fills the list at the start, without waiting for a scroll.
   * @default true
   */
  immediate?: Live<boolean>
  /**
   * Starts no loads.
   * @default false
   */
  disabled?: Live<boolean>
  /**
   * Least milliseconds between calls, unless the last one made the list grow.
   * @default 200
   */
  delay?: Live<number>
  /** The box that scrolls, an ancestor or a descendant. By default the element, or the ancestor that really scrolls it. */
  scroller?: ElementOrSelector
  /** A change aborts the running load and starts again at page 1. Arrays and plain objects count by their content. */
  resetKey?: unknown
  /** Gets what a load throws. Without it, Vue's error handler does. */
  onError?: (error: unknown) => void
}

export interface UseInfiniteScrollReturn extends Stoppable {
  /** `idle`, `loading`, `done` or `error`. Also shown as the attribute `data-status`. */
  status: ReadonlyRef<InfiniteScrollStatus>
  /** Whether a page is loading. */
  isLoading: ReadonlyRef<boolean>
  /** Whether the loader has said that there is no more. */
  isDone: ReadonlyRef<boolean>
  /** What the last load threw, until the next starts. */
  error: ReadonlyRef<unknown>
  /** Loads the next page now, unless one is loading or the list is done. Resolves when that load has ended. */
  load: () => Promise<void>
  /** Asks again for the page that failed. */
  retry: () => Promise<void>
  /** Aborts the running load and starts again at page 1. Clearing the rows is yours to do. */
  reset: () => void
}

function scrollerNamed(el: HTMLElement, named: Element | string | undefined): HTMLElement | undefined {
  if (typeof named !== 'string') return named as HTMLElement | undefined
  const found = [el, ...el.querySelectorAll<HTMLElement>('*')].find(box => matches(box, named)) ?? findAncestor(el, named)
  if (process.env.NODE_ENV !== 'production' && !found) {
    warn(`infinite-scroll: "scroller" ${named} matches no ancestor or descendant of the element. Name one, or leave it out.`)
  }
  return found
}

/** An inline `[query, sort]` is a new array on every render, and yet the same key. */
function contentKey(key: unknown): unknown {
  try {
    return Array.isArray(key) || key?.constructor === Object ? JSON.stringify(key) : key
  }
  catch {
    return key
  }
}

/** Calls a loader whenever the end of a list comes into view, one page at a time. */
export function useInfiniteScroll(
  element: ElementSource,
  loader: InfiniteScrollLoader,
  options: MaybeRefOrGetter<UseInfiniteScrollOptions> = {},
): UseInfiniteScrollReturn {
  const owner = currentOwner()
  const status = shallowRef<InfiniteScrollStatus>('idle')
  const error = shallowRef<unknown>()
  let el: HTMLElement | undefined
  let watcher: EdgeWatcher | undefined
  let settings: EdgeSettings | undefined
  let resetKey: unknown
  let isStopped = false

  const pager = createPager({
    load: (page, signal) => loader({ page, signal, direction: settings?.side ?? 'bottom' }),
    rendered: () => nextTick().catch(() => {}),
    onStatus(next, cause) {
      if (next === 'loading') watcher?.loading()
      status.value = next
      error.value = cause
      el?.setAttribute('data-status', next)
      watcher?.refresh()
      if (next === 'error') callHandler(owner, toValue(options).onError ?? (() => reportError(owner, cause)), cause)
    },
  })

  async function load(): Promise<void> {
    if (!isStopped) await pager.next()
  }

  function reset(): void {
    pager.reset()
    watcher?.restart()
  }

  function attach(next?: HTMLElement): void {
    if (next === el) return
    watcher?.stop()
    el?.removeAttribute('data-status')
    el = next
    watcher = el && watchEdge(el, { settings: () => settings!, status: () => status.value, load })
    // Outside the effect, which must not depend on the status.
    queueMicrotask(() => el?.setAttribute('data-status', status.value))
  }

  const stop = useBehaviour(() => {
    const now = toValue(options)
    if (process.env.NODE_ENV !== 'production') {
      check('infinite-scroll', 'handler', loader, aFunction)
      checkOptions('infinite-scroll', now, {
        direction: oneOf('bottom', 'top', 'left', 'right'),
        distance: anAmount,
        delay: anAmount,
        scroller: aSelector,
        onError: aFunction,
      })
    }
    const side = toValue(now.direction)!
    const [scroller] = unwrap(now.scroller)
    const key = contentKey(toValue(now.resetKey))
    const isNewKey = settings && !Object.is(key, resetKey)
    resetKey = key
    settings = {
      side: Object.hasOwn(OPPOSITE, side) ? side : 'bottom',
      distance: amount(toValue(now.distance)),
      delay: amount(toValue(now.delay), 200),
      immediate: toValue(now.immediate) ?? true,
      disabled: !!toValue(now.disabled) || typeof loader !== 'function',
      scroller: () => scrollerNamed(el!, scroller),
    }
    attach(elementsOf(element)[0])
    if (isNewKey) reset()
    watcher?.refresh()
  }, {
    end() {
      isStopped = true
      attach()
      pager.reset()
    },
  })

  return {
    status: computed(() => status.value),
    isLoading: computed(() => status.value === 'loading'),
    isDone: computed(() => status.value === 'done'),
    error: computed(() => error.value),
    load,
    retry: async () => status.value === 'error' ? load() : undefined,
    reset,
    stop,
  }
}
