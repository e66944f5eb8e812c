// The head of a wide grid is cut off by the box that scrolls it sideways. Fixed, it would escape that box.

import { clippersAlong } from '../dom/clippers'
import { extentOf, overlapOf, sizeOf } from '../dom/extent'
import type { Extent } from '../dom/extent'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { pageOf, rangeOf, scaleOf } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'
import { FAR } from './tripwire'

function insideOf(box: HTMLElement): Extent {
  const scale = scaleOf(box, false)
  const start = rectOf(box).left + box.clientLeft * scale
  return { start, end: start + box.clientWidth * scale }
}

/** The styles that cut off a fixed bar's sides as its place is cut off, if that is wider than the boxes around it. */
export function sideClipFor(spot: HTMLElement): Styles | undefined {
  const own = extentOf(rectOf(spot), false)
  const shown = clippersAlong(spot, false).filter(box => box !== spot && box !== pageOf(spot))
    .map(insideOf).reduce(overlapOf, own)
  if (sizeOf(own) - sizeOf(shown) <= 1) return undefined
  const inset = (length: number): string => `${length > 0.5 ? length / scaleOf(spot, false) : -FAR}px`
  return { 'clip-path': `inset(${-FAR}px ${inset(own.end - shown.end)} ${-FAR}px ${inset(shown.start - own.start)})` }
}

/** A path hides a bar's sides, yet they widen a transformed ancestor that holds it. Takes the boxes that did fit. */
export function clipWidened(fitting: HTMLElement[]): Stop {
  const widened = fitting.find(box => rangeOf(box, false) > 0)
  if (!widened || styleOf(widened).overflowX !== 'visible') return () => {}
  const setStyles = overrideStyle(widened)
  setStyles({ 'overflow-x': 'clip' })
  return () => setStyles()
}
