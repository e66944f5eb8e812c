// A header that shrinks as it is pinned would pull up the page. Scroll anchoring would follow, and release it again.

import { guarded } from '../dom/guarded'
import type { Stop } from '../dom/listen'
import { isInMotion } from '../dom/motion'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { jumpBy, OPPOSITE, rangeOf, scrollGap } from '../dom/scrollers'
import { lengthOf, styleOf, windowOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import type { Veil } from './veil'

/** The room that a bar takes in the flow. */
interface Room {
  height: number
  /** Its margins, at the side where it is pinned and opposite. */
  leading: number
  trailing: number
}

interface Change {
  layout: AffixLayout
  before: Room
  /** The scroller's range before the change, and its offset when last seen. */
  range: number
  scrolled: number
  /** How much the bar has shrunk so far. */
  shrunk: number
}

export interface Footprint {
  /** To be called just before a new state is shown. What that does to the bar's size is made up for by its margins. */
  expectChange: (layout: AffixLayout, isAffixed: boolean) => void
  /** Catches up with a transition, so that what is measured next holds. */
  hold: () => void
  stop: Stop
}

/** A fixed bar's new size reaches the flow only when its placeholder has been shaped again. */
const FRAMES_TO_REMEASURE = 2

/** More than any neighbour's margin. */
const PROBE = 1000

function roomOf(el: HTMLElement, { side, margin }: AffixLayout): Room {
  const { height, boxSizing, position } = styleOf(el)
  const leading = position === 'fixed' ? margin : lengthOf(el, `margin-${side}`)
  const trailing = lengthOf(el, `margin-${OPPOSITE[side]}`)
  const rim = boxSizing === 'border-box'
    ? []
    : ['padding-top', 'padding-bottom', 'border-top-width', 'border-bottom-width']
  return { height: rim.reduce((sum, name) => sum + lengthOf(el, name), parseFloat(height) || 0), leading, trailing }
}

/** Whether a scroller has moved by one of these changes of size, or as much of one as its ends allow. */
function isExplainedBy(changes: number[], scroller: Element, scrolledBefore: number): boolean {
  const moved = Math.abs(scroller.scrollTop - scrolledBefore)
  const isAtEnd = Math.min(scrollGap(scroller, 'top'), scrollGap(scroller, 'bottom')) < 1
  return changes.map(Math.abs).some(size => Math.abs(moved - size) <= 1 || (isAtEnd && moved < size))
}

export interface FootprintHost {
  veil: Veil
  /** The bar's margins have just been written. */
  onMargins: () => void
  onError: (error: unknown) => void
}

export function createFootprint(el: HTMLElement, { veil, onMargins, onError }: FootprintHost): Footprint {
  const setStyles = overrideStyle(el)
  let change: Change | undefined
  /** What a margin that collapses with a neighbour's needs on top. */
  let slack = 0
  let cancelFrame: Stop | undefined

  function setMargins({ layout: { side }, before, shrunk }: Change): void {
    const styles: Styles = { [`margin-${OPPOSITE[side]}`]: `${before.trailing + shrunk + slack}px` }
    // A fixed bar is placed by its edge, and has none there.
    if (styleOf(el).position !== 'fixed') styles[`margin-${side}`] = `${before.leading}px`
    setStyles(styles)
    onMargins()
  }

  /** Only a margin that is surely the larger shows how much of it the collapsing takes. */
  function outgrowNeighbour(present: Change): void {
    slack += PROBE
    setMargins(present)
    const surplus = rangeOf(present.layout.scroller, true) - present.range
    slack -= surplus > 0 ? surplus : PROBE
    setMargins(present)
  }

  function hold(): void {
    if (!change) return
    const { layout, before } = change
    const { scroller } = layout
    const now = roomOf(el, layout)
    const shrunk = before.height - now.height
    const step = shrunk - change.shrunk
    const lost = change.range - rangeOf(scroller, true)
    const hasNewMargins = change.shrunk === 0 && (now.leading !== before.leading || now.trailing !== before.trailing)
    const isShort = shrunk > 0 && lost >= 1 && slack === 0
    if (Math.abs(step) > 0.01 || hasNewMargins || isShort) {
      // The browser's own way back fails at either end of the scroller.
      const isOurScroll = isExplainedBy([step, lost], scroller, change.scrolled)
      change.shrunk = shrunk
      setMargins(change)
      const missing = change.range - rangeOf(scroller, true)
      if (shrunk > 0 && missing >= 1 && missing <= shrunk) outgrowNeighbour(change)
      // Even a scroll by nothing would end a smooth one.
      if (isOurScroll) jumpBy(scroller, true, change.scrolled - scroller.scrollTop)
    }
    change.scrolled = scroller.scrollTop
  }

  function follow(isAffixed: boolean, framesLeft = 0): void {
    const shrunk = change?.shrunk
    hold()
    const isChanging = change?.shrunk !== shrunk || isInMotion(el, { subtree: true })
    if (change && (isChanging || framesLeft > 0)) {
      const win = windowOf(el)
      const next = (): void => follow(isAffixed, isChanging ? FRAMES_TO_REMEASURE : framesLeft - 1)
      const request = win.requestAnimationFrame(guarded(next, onError))
      cancelFrame = () => win.cancelAnimationFrame(request)
      return
    }
    change = undefined
    if (!isAffixed) setStyles()
  }

  return {
    expectChange(layout, isAffixed) {
      const { scroller } = layout
      cancelFrame?.()
      slack = 0
      const before = roomOf(el, layout)
      const { display } = styleOf(el)
      change = { layout, before, range: rangeOf(scroller, true), scrolled: scroller.scrollTop, shrunk: 0 }
      // Twice, so as to come after the render that the new state asks for.
      let isCancelled = false
      cancelFrame = () => {
        isCancelled = true
      }
      queueMicrotask(() => queueMicrotask(guarded(() => {
        if (isCancelled) return
        if (isAffixed) veil.draw(display)
        else veil.lift()
        follow(isAffixed)
      }, onError)))
    },
    hold,
    stop() {
      cancelFrame?.()
      change = undefined
      setStyles()
    },
  }
}
