import { rulerOf, startsAt } from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'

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

export function snapsAlong(scroller: Element, vertical: boolean): boolean {
  const { scrollSnapType = '' } = styleOf(scroller)
  return (vertical ? /(y|block|both) mandatory/ : /(x|inline|both) mandatory/).test(scrollSnapType)
}

/** How far the last slide lies beyond the view of a scroller that always snaps: it cannot rest any further on. */
export function gapToLastSlide(list: HTMLElement, scroller: HTMLElement, side: Side): number {
  const slide = outermostSlide(list, startsAt(list, side))
  return slide ? -rulerOf(scroller, side)(rectOf(slide)[side]) : Infinity
}
