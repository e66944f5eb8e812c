import { guarded } from '../dom/guarded'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import { scrollEventsOf } from '../dom/scrollers'
import { windowOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { fallbackStrategy } from './fallback'
import { runAtOnce, runInStep } from './inStep'
import { measureLayout } from './layout'
import type { AffixLayout, AffixSettings } from './layout'
import { stickyStrategy, stickyStyles } from './sticky'
import type { Strategy } from './strategy'
import { observeSurroundings } from './surroundings'
import { FAR, tripwire } from './tripwire'

export interface AffixHost {
  /** Asked at each measurement. No settings leave the bar in its own place. */
  settings: () => AffixSettings | undefined
  onState: (isAffixed: boolean) => void
  /** Called only if the settings ask for it. */
  onScroll: (scrollTop: number) => void
  /** The bar is back in its own place, until a later measurement succeeds. */
  onError: (error: unknown) => void
}

export interface Affix {
  /** Measures again, before the next frame. */
  update: () => void
  updateNow: () => void
  stop: Stop
}

/** Keeps one element affixed: picks a strategy, and picks again whenever the surroundings change. */
export function createAffix(el: HTMLElement, host: AffixHost): Affix {
  const setStyles = overrideStyle(el)
  const surroundings = observeSurroundings(el, update)
  /** What the present strategy has set up. */
  const stops: Stop[] = []
  /** The scroll listeners that are there only while the strategy must follow. */
  const following: Stop[] = []
  let isStopped = false

  function release(): void {
    surroundings.pause()
    stopAll(following)
    stopAll(stops)
    setStyles()
  }

  function fail(error: unknown): void {
    guarded(release, host.onError)()
    if (!isStopped) host.onState(false)
    host.onError(error)
  }

  function run(strategy: Strategy, layout: AffixLayout): void {
    const { scroller, ancestors } = layout
    const onMove = guarded(() => {
      // Another bar on the same wire may have stopped this one.
      if (isStopped) return
      if (hasBox(el)) place()
      else update()
    }, fail)
    const onScroll = guarded(() => {
      onMove()
      if (hasBox(el)) host.onScroll(scroller.scrollTop)
    }, fail)

    function follow(): void {
      for (const box of [windowOf(el), ...ancestors]) following.push(listen(box, 'scroll', onMove))
    }

    function place(): void {
      const { isAffixed, mustFollow } = strategy.place()
      surroundings.skipOwnChanges()
      if (!mustFollow) stopAll(following)
      else if (following.length === 0) follow()
      host.onState(isAffixed)
    }

    if (strategy.release) stops.push(strategy.release)
    for (const wire of strategy.wires) stops.push(tripwire(wire, layout, onMove))
    if (layout.reportsScroll) stops.push(listen(scrollEventsOf(scroller), 'scroll', onScroll))
    place()
  }

  /** Each `yield` parts a write from a read. */
  function* measure(): Generator<void> {
    release()
    yield
    if (isStopped) return
    const settings = hasBox(el) ? host.settings() : undefined
    if (!settings) {
      surroundings.watch()
      host.onState(false)
      return
    }
    const layout = measureLayout(el, settings)
    const sticky = stickyStyles(layout, layout.offset)
    const asFarAsItGoes = stickyStyles(layout, FAR)
    yield
    // How far sticky travels depends on tables, grid areas and margins, so the browser is asked.
    setStyles(asFarAsItGoes)
    yield
    const isSticky = layout.suitsSticky(layout.span(el).lead)
    yield
    setStyles(isSticky ? sticky : undefined)
    yield
    // Another bar's handler may have stopped this one.
    if (isStopped) return release()
    if (isSticky) surroundings.watch()
    else surroundings.watchClosely()
    run(isSticky ? stickyStrategy(el, layout, update) : fallbackStrategy(el, layout, setStyles), layout)
  }

  function* tryToMeasure(): Generator<void> {
    try {
      yield* measure()
    }
    catch (error) {
      fail(error)
    }
  }

  function update(): void {
    runInStep(tryToMeasure)
  }

  return {
    update,
    updateNow: () => runAtOnce(tryToMeasure),
    stop() {
      isStopped = true
      surroundings.stop()
      release()
    },
  }
}
