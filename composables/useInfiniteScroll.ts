import { computed, nextTick, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import type { LastLoad } from '../core/infiniteScroll/lastLoad'
import { createPager } from '../core/infiniteScroll/pager'
import type { InfiniteScrollStatus, PagerState } from '../core/infiniteScroll/pager'
import { watchEdge } from '../core/infiniteScroll/watchEdge'
import type { EdgeSettings, EdgeWatcher } from '../core/infiniteScroll/watchEdge'
import { followKey } from './infiniteScroll/resetKey'
import { readSettings, readStartPage } from './infiniteScroll/settings'
import type {
  InfiniteScrollDirection, InfiniteScrollLoader, InfiniteScrollRequest, UseInfiniteScrollOptions,
  UseInfiniteScrollReturn,
} from './infiniteScroll/types'
import { createReporter } from './internal/createReporter'
import { elementsOf, orBody } from './internal/elements'
import { callHandler, currentOwner, reportError } from './internal/owner'
import { untracked } from './internal/untracked'
import { useBehaviour } from './internal/useBehaviour'
import type { ElementSource, PageSource } from './types'

export type {
  InfiniteScrollDirection, InfiniteScrollLoader, InfiniteScrollRequest, InfiniteScrollStatus, UseInfiniteScrollOptions,
  UseInfiniteScrollReturn,
}

/** Calls a loader whenever the end of a list comes into view, one page at a time. */
export function useInfiniteScroll(
  element: ElementSource | PageSource,
  loader: InfiniteScrollLoader,
  options: MaybeRefOrGetter<UseInfiniteScrollOptions> = {},
): UseInfiniteScrollReturn {
  const owner = currentOwner()
  const state = shallowRef<PagerState>({ status: 'idle' })
  const isNewKey = followKey()
  let list: { el: HTMLElement, watcher: EdgeWatcher } | undefined
  /** The load during which the last element went. */
  let interrupted: LastLoad | undefined
  /** There are none before the mount, when only `load()` can ask for a page. */
  let settings: EdgeSettings
  let handlers: Pick<UseInfiniteScrollOptions, 'onError'> = {}
  /** Its options fail, or it has been stopped. */
  let isOff = false

  const pager = createPager({
    load: (page, signal) => loader({ page, signal, direction: settings?.side ?? 'bottom' }),
    startPage: () => readStartPage(toValue(options)),
    // A render that fails is Vue's to report.
    rendered: () => nextTick().catch(() => {}),
    onState(next) {
      list?.watcher.hear(next.status)
      state.value = next
      list?.el.setAttribute('data-status', next.status)
      if (next.status === 'error') reportFailedLoad(next.error)
    },
  })

  function reportFailedLoad(error: unknown): void {
    if (typeof handlers.onError === 'function') callHandler(owner, handlers.onError, error)
    else reportError(owner, error)
  }

  async function load(): Promise<void> {
    if (!isOff) await pager.next()
  }

  async function retry(): Promise<void> {
    if (pager.status() === 'error') await load()
  }

  function reset(): void {
    interrupted = undefined
    pager.reset()
    list?.watcher.restart()
  }

  function attach(el: HTMLElement): void {
    const host = { settings: () => settings, status: pager.status, load, onError: createReporter(owner) }
    list = { el, watcher: watchEdge(el, host, interrupted) }
    el.setAttribute('data-status', pager.status())
  }

  function detach(): void {
    if (!list) return
    interrupted = list.watcher.stop()
    list.el.removeAttribute('data-status')
    list = undefined
  }

  /** A running load goes on: its rows may arrive anyway, and must not be asked for twice. */
  function turnOff(): void {
    isOff = true
    handlers = {}
    detach()
    // Coming back on asks for more, as being enabled does.
    interrupted = undefined
  }

  const stop = useBehaviour(() => {
    const given = toValue(options)
    const key = toValue(given.resetKey)
    const el = elementsOf(orBody(element)).at(0)
    settings = readSettings(given, loader)
    handlers = given
    isOff = false
    if (el !== list?.el) {
      detach()
      if (el) attach(el)
    }
    // Aborting runs the user's listeners, and what they read is no option.
    if (isNewKey(key)) untracked(reset)
    list?.watcher.refresh()
  }, { undo: turnOff, end: pager.reset })

  return {
    status: computed(() => state.value.status),
    isLoading: computed(() => state.value.status === 'loading'),
    isDone: computed(() => state.value.status === 'done'),
    error: computed(() => state.value.error),
    load,
    retry,
    reset,
    stop,
  }
}
