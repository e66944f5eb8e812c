import { guarded } from '../dom/guarded'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import { isScroller, scrollEventsOf } from '../dom/scrollers'
import { styleOf, windowOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { createAlarms } from './alarms'
import { isCutOff } from './cutOff'
import { createDamper } from './damper'
import { fallbackStrategy } from './fallback'
import { createFootprint } from './footprint'
import { runAtOnce, runInStep } from './inStep'
import { isStretched, measureLayout } from './layout'
import type { AffixLayout, AffixSettings } from './layout'
import { unpinned } from './ownPosition'
import { isPrinting } from './printing'
import { padScroller } from './scrollPadding'
import { createSlider } from './scrollThrough'
import { createStacker } from './stacking'
import { isStickyExact, stickyStrategy, stickyStyles } from './sticky'
import type { Strategy } from './strategy'
import { observeSurroundings } from './surroundings'
import { FAR } from './tripwire'
import { createVeil } from './veil'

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
  const setAlignment = overrideStyle(el)
  const setOwnPlace = overrideStyle(el)
  const surroundings = observeSurroundings(el, update, updateNow)
  const veil = createVeil(el)
  const footprint = createFootprint(el, { veil, onMargins, onError: fail })
  const stacker = createStacker(el, update)
  const lineOf = createSlider()
  const damp = createDamper()
  /** What the present strategy has set up. */
  const stops: Stop[] = []
  let isAffixed = false
  /** Its own CSS had it fixed when last measured. Only its release shows whether that was a style of its state. */
  let mayBeFixed = false
  let isStopped = false

  function onMargins(): void {
    surroundings.skipOwnChanges()
    // Only back in the flow do they show whether they have made up for the change.
    if (el.style.position === 'fixed') update()
  }

  function release(): void {
    surroundings.pause()
    stopAll([...stops.splice(0), setStyles, setAlignment, setOwnPlace])
  }

  /** Leaves the bar in its own place, and to itself. */
  function rest(): void {
    isAffixed = false
    stopAll([release, footprint.stop, veil.lift, stacker.leave])
  }

  function fail(error: unknown): void {
    guarded(rest, host.onError)()
    if (!isStopped) host.onState(false)
    host.onError(error)
  }

  function show(state: boolean, layout: AffixLayout): void {
    if (layout.stack) stacker.setGone(!state && layout.span(el).trail < layout.offset)
    if (state !== isAffixed) footprint.expectChange(layout, state)
    if (isAffixed && !state && mayBeFixed) update()
    isAffixed = state
    host.onState(state)
  }

  function updateOnInnerScroll({ mayScroll }: AffixLayout, matters: (box: HTMLElement) => boolean): void {
    for (const box of mayScroll) stops.push(listen(box, 'scroll scrollend', () => matters(box) && update()))
  }

  function run(strategy: Strategy, layout: AffixLayout): void {
    const { scroller } = layout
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
    const alarms = createAlarms(el, layout, strategy, onMove)

    function place(): void {
      footprint.hold()
      const placement = strategy.place(lineOf(layout, isAffixed))
      const state = damp(placement.isAffixed, scroller.scrollTop)
      surroundings.skipOwnChanges()
      alarms.arm({ ...placement, mustFollow: placement.mustFollow || state !== placement.isAffixed })
      show(state, layout)
    }

    if (strategy.release) stops.push(strategy.release)
    stops.push(alarms.stop)
    if (layout.reportsScroll) stops.push(listen(scrollEventsOf(scroller), 'scroll', onScroll))
    updateOnInnerScroll(layout, box => isScroller(box, true) || isCutOff(el, layout, false))
    if (layout.scrollPadding) stops.push(padScroller(el, layout))
    place()
  }

  function layoutFor(given: AffixSettings): AffixLayout {
    let layout = measureLayout(el, given)
    // The offset is zoomed like the header that it leaves room for.
    const settings = { ...given, offset: given.offset * layout.zoom }
    if (settings.offset !== given.offset) layout = measureLayout(el, settings)
    if (isStretched(el, layout)) {
      setAlignment({ 'align-self': settings.side === 'top' ? 'start' : 'end' })
      layout = measureLayout(el, settings)
    }
    if (!settings.stack) {
      stacker.leave()
      return layout
    }
    const { line, depth } = stacker.join(layout)
    // A bar that its target takes away slides under those before it.
    return measureLayout(el, { ...settings, offset: line, zIndex: Math.max(layout.zIndex - depth, 0) })
  }

  /** Each `yield` parts a write from a read. */
  function* measure(): Generator<void> {
    release()
    yield
    if (isStopped) return
    veil.review()
    footprint.hold()
    const isFixed = styleOf(el).position === 'fixed'
    // One that is fixed by its own CSS, as for a phone, has no place to be pinned from.
    const hasPlace = hasBox(el) && (isAffixed || !isFixed)
    const settings = hasPlace && !isPrinting(windowOf(el)) ? host.settings() : undefined
    mayBeFixed = isFixed
    if (!settings) {
      rest()
      surroundings.watch()
      host.onState(false)
      return
    }
    setOwnPlace(unpinned(el))
    const layout = layoutFor(settings)
    if (isCutOff(el, layout, true) || isCutOff(el, layout, false)) {
      rest()
      surroundings.watchClosely()
      updateOnInnerScroll(layout, () => true)
      host.onState(false)
      return
    }
    const sticky = stickyStyles(layout, layout.offset)
    const asFarAsItGoes = stickyStyles(layout, FAR)
    yield
    // How far sticky travels depends on tables, grid areas and margins, so the browser is asked.
    if (layout.allowsSticky) setStyles(asFarAsItGoes)
    yield
    const isSticky = layout.allowsSticky && layout.suitsSticky(layout.span(el).lead)
      && (!layout.isScaled || isStickyExact(el, layout, setStyles))
    yield
    setStyles(isSticky ? sticky : undefined)
    yield
    // Another bar's handler may have stopped this one.
    if (isStopped) return rest()
    if (isSticky) surroundings.watch()
    else surroundings.watchClosely()
    run(isSticky ? stickyStrategy(el, layout, setStyles, update) : fallbackStrategy(el, layout, setStyles), layout)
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

  function updateNow(): void {
    runAtOnce(tryToMeasure)
  }

  return {
    update,
    updateNow,
    stop() {
      isStopped = true
      surroundings.stop()
      rest()
    },
  }
}
