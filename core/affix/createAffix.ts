import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { observeLayout } from '../dom/observeLayout'
import { createMutationObserver } from '../dom/observeMutations'
import { overrideStyle } from '../dom/overrideStyle'
import { scrollEventsOf } from '../dom/scrollers'
import { ancestorsOf, windowOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { fallbackStrategy } from './fallback'
import { runInStep } from './inStep'
import { measureLayout } from './layout'
import type { AffixLayout, AffixSettings } from './layout'
import { stickyStrategy, stickyStyles } from './sticky'
import type { Strategy } from './strategy'
import { FAR, tripwire } from './tripwire'

export interface AffixHost {
  /** Asked at each measurement. No settings leave the bar in its own place. */
  settings: () => (AffixSettings & { onScroll?: (scrollTop: number) => void }) | undefined
  onState: (isAffixed: boolean) => void
}

export interface Affix {
  /** Measures again, before the next frame. */
  update: () => void
  updateNow: () => void
  stop: Stop
}

/** Keeps one element affixed: picks a strategy, and picks again whenever the surroundings change. */
export function createAffix(el: HTMLElement, host: AffixHost): Affix {
  const update = (): void => runInStep(measure)
  const setStyles = overrideStyle(el)
  const observeSizes = observeLayout(update)
  const mutations = createMutationObserver(update)
  const stops: Stop[] = []
  const following: Stop[] = []
  let strategy: Strategy | undefined
  let isStopped = false

  function release(): void {
    mutations.disconnect()
    stopAll(stops)
    stopAll(following)
    strategy?.release?.()
    strategy = undefined
    setStyles()
  }

  function run({ wires, place }: Strategy, { scroller, side, ancestors }: AffixLayout, onScroll?: (top: number) => void): void {
    const refresh = (): void => {
      const [isAffixed, mustFollow] = place()
      // Our own styles are no news.
      mutations.takeRecords()
      if (!mustFollow) stopAll(following)
      else if (!following[0]) following.push(...[windowOf(el), ...ancestors].map(box => listen(box, 'scroll', onMove)))
      host.onState(isAffixed)
    }
    const onMove = (): void => hasBox(el) ? refresh() : update()

    for (const [box, edge, distance] of wires) stops.push(tripwire(box, edge, scroller, side, distance, () => onMove()))
    if (onScroll) {
      stops.push(listen(scrollEventsOf(scroller), 'scroll', () => {
        onMove()
        if (hasBox(el)) onScroll(scroller.scrollTop)
      }))
    }
    refresh()
  }

  /** Sticky looks after itself. The fallback must hear of all that could move its place or change its content. */
  function watchSurroundings(isFallback?: boolean): void {
    const ancestors = ancestorsOf(el)
    const neighbours = isFallback ? [el.previousElementSibling, el.nextElementSibling] : []
    observeSizes([el, ...ancestors, ...neighbours])

    const attributeFilter = ['style', 'class']
    mutations.observe(el, { attributeFilter, childList: isFallback, characterData: isFallback, subtree: isFallback })
    for (const box of isFallback ? ancestors : ancestors.slice(0, 1)) {
      mutations.observe(box, { childList: true, ...isFallback && { attributeFilter } })
      if (isFallback) stops.push(listen(box, 'transitionend animationend', event => event.target === box && update()))
    }
  }

  function* measure(): Generator<void> {
    release()
    yield
    if (isStopped) return
    const settings = hasBox(el) && host.settings()
    if (!settings) {
      watchSurroundings()
      return host.onState(false)
    }
    const layout = measureLayout(el, settings)
    const sticky = stickyStyles(layout, layout.offset)
    const asFarAsItGoes = stickyStyles(layout, FAR)
    yield
    // How far sticky travels depends on tables, grid areas and margins, so the browser is asked.
    setStyles(asFarAsItGoes)
    yield
    const isSticky = layout.suitsSticky(layout.span(el)[0])
    yield
    setStyles(isSticky ? sticky : undefined)
    yield
    // Another bar's handler may have stopped this one.
    if (isStopped) return release()
    strategy = isSticky ? stickyStrategy(el, layout, update) : fallbackStrategy(el, layout, setStyles)
    watchSurroundings(!isSticky)
    run(strategy, layout, settings.onScroll)
  }

  return {
    update,
    updateNow: () => void [...measure()],
    stop() {
      isStopped = true
      release()
      observeSizes([])
    },
  }
}
