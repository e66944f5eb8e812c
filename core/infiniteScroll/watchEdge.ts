import { guarded } from '../dom/guarded'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { observeLayout } from '../dom/observeLayout'
import { createMutationObserver } from '../dom/observeMutations'
import { isVertical, scrollEventsOf, scrollGap, scrollOffset, signOf, visibleSize } from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { ancestorsOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { contentOf, hasGrown, isSameContent, NO_CONTENT } from './content'
import type { Content } from './content'
import { findEdge, gapOf, otherEdge, scrollAway } from './edge'
import type { Edge } from './edge'
import { holdPlace } from './holdPlace'
import type { InfiniteScrollStatus } from './pager'

export interface EdgeSettings {
  side: Side
  distance: number
  delay: number
  immediate: boolean
  disabled: boolean
  scroller: (el: HTMLElement) => HTMLElement | undefined
}

export interface EdgeHost {
  settings: () => EdgeSettings
  status: () => InfiniteScrollStatus
  load: () => void
  onError: (error: unknown) => void
}

export interface EdgeWatcher {
  /** Looks at the list again, in the next frame. */
  refresh: () => void
  /** To be told of each load as it starts, whoever asked for it. */
  loading: () => void
  /** Loads as soon as the list is shown and enabled, wherever it is scrolled. */
  restart: () => void
  stop: Stop
}

/** Decides when a list needs its next page. */
export function watchEdge(el: HTMLElement, host: EdgeHost): EdgeWatcher {
  let edge: Edge | undefined
  let settings = host.settings()
  let stopListening: Stop | undefined
  let keepPlace: (() => void) | undefined
  let frame = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let calledAt = -Infinity
  let scrolled = 0
  /** The content when the last load started. */
  let before: Content | undefined
  /** The user asked for more, by scrolling towards the edge. */
  let isWanted = false
  /** The edge has been out of reach since the last load. */
  let hasLeft = false
  let isRestarting = false
  /** A list that loads at its start has been scrolled to its newest row. */
  let isOpened = false
  /** A load was running at the last look, so a `disabled` flag that is new is the loader's own. */
  let wasLoading = false
  let isPausedByOthers = false

  function check(): void {
    const status = host.status()
    if (!edge) return
    // It may show again before any observer has seen it hide.
    if (!hasBox(el)) return refresh()
    const isBusy = status === 'loading' || settings.disabled
    const gap = gapOf(edge)
    // The extra pixel is for fractional sizes and zoom, where the end is never quite reached.
    if (gap > settings.distance + 1.5 && !isRestarting) {
      hasLeft = !isBusy
      isWanted = false
      if (keepPlace && !isBusy && !isSameContent(contentOf(edge), before)) keepPlace = undefined
      return
    }
    if (isBusy) {
      isWanted = false
      hasLeft = false
    }
    if (isBusy || status === 'done') return

    const content = contentOf(edge)
    // Past the end, scroll anchoring holds the footer still, and no amount of rows would fill the view.
    const isInView = gap > -visibleSize(edge.scroller, isVertical(edge.side))
    const isChanged = before ? isInView && !isSameContent(content, before) : settings.immediate
    if (!(isRestarting || (status === 'error' ? hasLeft && isWanted : isWanted || isChanged))) return

    const isFilling = status !== 'error' && !!before && hasGrown(content, before)
    const wait = isFilling || isRestarting ? 0 : calledAt + settings.delay - performance.now()
    clearTimeout(timer)
    if (wait > 0) timer = setTimeout(guarded(check, host.onError), wait)
    else host.load()
  }

  function onScroll(): void {
    if (!edge) return
    keepPlace?.()
    const now = scrollOffset(edge.scroller, isVertical(edge.side)) * signOf(edge.side)
    // With `immediate` off, any scroll is the cue to begin.
    isWanted ||= now < scrolled || !before
    scrolled = now
    check()
  }

  function open(found: Edge): void {
    const newest = otherEdge(found)
    const gap = gapOf(newest)
    // A list that someone has scrolled already is left where it is.
    const isScrolled = scrollOffset(found.scroller, isVertical(found.side)) !== 0
    if (isRestarting || before || !isScrolled) scrollAway(found, Math.max(gap, 0))
    isOpened = gap > 1 || scrollGap(found.scroller, found.side) > 1 && contentOf(found).count > 0
  }

  function look(): void {
    frame = 0
    const wasDisabled = settings.disabled
    settings = host.settings()
    // A flag that the loader itself raises and lowers is no request for more; anyone else's is.
    if (settings.disabled && !wasDisabled) isPausedByOthers = !wasLoading
    if (wasDisabled && !settings.disabled && isPausedByOthers) before = undefined
    wasLoading = host.status() === 'loading'

    stopListening?.()
    edge = hasBox(el) ? findEdge(el, settings.side, settings.scroller(el)) : undefined
    // The first child is a sample of the rows, or the wrapper that holds them.
    observeSizes([el, ...ancestorsOf(el), edge?.scroller, edge?.list.firstElementChild])
    if (!edge) {
      // Leaving the document costs a box its scroll position.
      isOpened &&= el.isConnected
      scrolled = Infinity
      keepPlace = undefined
      return
    }
    stopListening = listen(scrollEventsOf(edge.scroller), 'scroll', guarded(onScroll, host.onError))
    keepPlace?.()
    if (edge.isStart ? !isOpened : isRestarting && edge.list === edge.scroller) {
      if (edge.isStart) open(edge)
      else scrollAway(edge, scrollGap(edge.scroller, otherEdge(edge).side))
    }
    check()
  }

  function refresh(): void {
    frame ||= requestAnimationFrame(guarded(look, host.onError))
  }

  const observeSizes = observeLayout(refresh)
  const mutations = createMutationObserver(guarded(() => {
    keepPlace?.()
    refresh()
  }, host.onError))
  mutations.observe(el, { childList: true, subtree: true, characterData: true, attributes: true })
  refresh()

  return {
    refresh,
    loading: guarded(() => {
      calledAt = performance.now()
      isWanted = false
      hasLeft = false
      isRestarting = false
      wasLoading = true
      before = edge ? contentOf(edge) : NO_CONTENT
      keepPlace = edge?.isStart && isOpened ? holdPlace(edge) : undefined
    }, host.onError),
    restart() {
      isRestarting = true
      // Emptying the list scrolls it to its start, which is no request for more.
      scrolled = 0
      isOpened = false
      keepPlace = undefined
      refresh()
    },
    stop() {
      cancelAnimationFrame(frame)
      clearTimeout(timer)
      stopListening?.()
      mutations.disconnect()
      observeSizes([])
    },
  }
}
