// A fixed bar escapes whatever clips its place, and would float over the page from a section that is closed.

import { clippersAlong } from '../dom/clippers'
import { isScroller, visibleSize } from '../dom/scrollers'
import { rectOf } from '../dom/tree'
import type { AffixLayout } from './layout'

/** Whether the scroller, or a box between it and the bar, leaves nothing of it along an axis. */
export function isCutOff(el: HTMLElement, { ancestors, scroller }: AffixLayout, vertical: boolean): boolean {
  if (visibleSize(scroller, vertical) === 0) return true
  const [start, end] = vertical ? ['top', 'bottom'] as const : ['left', 'right'] as const
  const between = ancestors.slice(0, ancestors.indexOf(scroller))
  const own = rectOf(el)
  if (between.length === 0 || own[end] - own[start] < 1) return false
  return clippersAlong(el, vertical).filter(box => between.includes(box)).some((box) => {
    const view = rectOf(box)
    const isHidden = Math.min(own[end], view[end]) - Math.max(own[start], view[start]) < 1
    // A place that has only been scrolled away is what a bar is pinned for.
    return isHidden && !(vertical && view.height >= 1 && isScroller(box, true))
  })
}
