// A fixed bar escapes whatever clips its place, and would float over the page from a section that is closed.

import { clippersAlong } from '../dom/clippers'
import { isScroller, visibleSize } from '../dom/scrollers'
import { rectOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import { isTransformed, untransformed } from './ownTransform'
import { spotOf } from './placeholder'

interface Extent {
  start: number
  end: number
}

const down = ({ top, bottom }: Pick<DOMRect, 'top' | 'bottom'>): Extent => ({ start: top, end: bottom })
const across = ({ left, right }: DOMRect): Extent => ({ start: left, end: right })

/** Whether the scroller, or a box between it and the bar, leaves nothing of the bar's place along an axis. */
export function isCutOff(el: HTMLElement, { ancestors, scroller }: AffixLayout, vertical: boolean): boolean {
  if (visibleSize(scroller, vertical) === 0) return true
  const between = ancestors.slice(0, ancestors.indexOf(scroller))
  const spot = spotOf(el)
  // A bar that slides away by a transform of its own has not lost its place.
  const own = vertical ? down(untransformed(spot)) : across(rectOf(spot))
  if (own.end - own.start < 1 || (!vertical && isTransformed(spot))) return false
  return clippersAlong(spot, vertical).filter(box => between.includes(box)).some((box) => {
    const view = (vertical ? down : across)(rectOf(box))
    const isHidden = Math.min(own.end, view.end) - Math.max(own.start, view.start) < 1
    // A place that has only been scrolled away is what a bar is pinned for.
    return isHidden && !(vertical && view.end - view.start >= 1 && isScroller(box, true))
  })
}
