// A fixed bar escapes whatever clips its place, and would float over the page from a section that is closed.

import { clippersAlong } from '../dom/clippers'
import { extentOf, overlapOf, sizeOf } from '../dom/extent'
import { isScroller, visibleSize } from '../dom/scrollers'
import { rectOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import { isTransformed, untransformed } from './ownTransform'
import { spotOf } from './placeholder'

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
