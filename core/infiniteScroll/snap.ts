import { isVertical, rulerOf, startsAt } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'
import type { Edge } from './edge'

/** How many wrappers may lie between a list and its slides. */
const DEPTH = 2

function outermostSlide(box: Element, isFirst: boolean, depth = DEPTH): Element | undefined {
  const children = [...box.children]
  for (const child of isFirst ? children : children.reverse()) {
    if (styleOf(child).scrollSnapAlign !== 'none') return child
    const inner = depth > 0 ? outermostSlide(child, isFirst, depth - 1) : undefined
    if (inner) return inner
  }
}

/** How far the last slide lies beyond the view of a scroller that always snaps: it cannot rest any further on. */
export function gapToLastSlide({ list, scroller, side }: Edge): number {
  const { scrollSnapType = '' } = styleOf(scroller)
  const snaps = (isVertical(side) ? /(y|block|both) mandatory/ : /(x|inline|both) mandatory/).test(scrollSnapType)
  const slide = snaps && outermostSlide(list, startsAt(list, side))
  return slide ? -rulerOf(scroller, side)(rectOf(slide)[side]) : Infinity
}
