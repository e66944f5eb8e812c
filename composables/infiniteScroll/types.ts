import type { InfiniteScrollStatus } from '../../core/infiniteScroll/pager'
import type { ElementOrSelector, Live, PageSource, ReadonlyRef, Stoppable } from '../types'

export type InfiniteScrollDirection = 'bottom' | 'top' | 'left' | 'right'

export interface InfiniteScrollRequest {
  /** Counts from `startPage`, and moves on after each load that succeeds. */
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
  /**
   * The first page to ask for, also after a reset: 0 for a server that counts from there, 2 if one is rendered already.
   * @default 1
   */
  startPage?: Live<number>
  /** The box that scrolls: an ancestor, a descendant or `window`. By default the element, or what scrolls it. */
  scroller?: ElementOrSelector | PageSource
  /** A change aborts the running load and starts the list again. Lists, dates and plain objects count by content. */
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
  /** Aborts the running load and starts again at the first page. Clearing the rows is yours to do. */
  reset: () => void
}
