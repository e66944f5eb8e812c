// A fixed bar escapes whatever clips its place, and would float over the page from a section that is closed.

import { clippersAlong } from '../dom/clippers'
import { extentOf, overlapOf, sizeOf } from '../dom/extent'
import type { Extent } from '../dom/extent'
import type { Styles } from '../dom/overrideStyle'
import { isScroller, pageOf, scaleOf, visibleSize } from '../dom/scrollers'
import { rectOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import { isTransformed, untransformed } from './ownTransform'
import { spotOf } from './placeholder'
import { FAR } from './tripwire'

/** Whether the scroller, or a box between it and the bar, leaves nothing of the bar's place along an axis. */
export function isCutOff(el: HTMLElement, { between, scroller }: AffixLayout, vertical: boolean): boolean {
  if (visibleSize(scroller, vertical) === 0) return true
  const spot = spotOf(el)
  // A bar that slides away by a transform of its own has not lost its place.
  const own = extentOf(vertical ? untransformed(spot) : rectOf(spot), vertical)
  if (sizeOf(own) < 1 || (!vertical && isTransformed(spot))) return false
  return clippersAlong(spot, vertical).filter(box => between.includes(box)).some((box) => {
    const view = extentOf(rectOf(box), vertical)
    // A place that has only been scrolled away is what a bar is pinned for.
    return sizeOf(overlapOf(own, view)) < 1 && !(vertical && sizeOf(view) >= 1 && isScroller(box, true))
  })
}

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
