import {
  findScroller, isScrollContainer, isScroller, isVertical, OPPOSITE, pageOf, rulerOf, scaleOf, scrollGap, signOf,
  sizeWhenFull, startsAt, visibleSize,
} from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { ancestorsOf, rectOf } from '../dom/tree'
import { scrollerWrappedBy } from './innerScroller'

/** The end of a list at which it loads, and the box that scrolls it into view. */
export interface Edge {
  /** The element that holds the rows. */
  list: HTMLElement
  scroller: HTMLElement
  side: Side
  /** Whether new rows come before the old ones, and so push them along. */
  isStart: boolean
}

/** Also takes a box that clips at a set size, which custom scrollbars move by script. */
function holdsRows(box: HTMLElement, vertical: boolean): boolean {
  if (isScroller(box, vertical)) return true
  if (!isScrollContainer(box)) return false
  // One that is larger than the window is no view, but has been given its content's size.
  const size = sizeWhenFull(box, vertical)
  return size > 0 && size <= visibleSize(pageOf(box), vertical)
}

export function findEdge(el: HTMLElement, side: Side, chosen?: HTMLElement): Edge {
  const vertical = isVertical(side)
  const root = chosen ?? el
  const inner = el.contains(root) ? scrollerWrappedBy(root, vertical) : undefined
  const scroller = inner ?? chosen ?? findScroller([el, ...ancestorsOf(el)], vertical, holdsRows) ?? pageOf(el)
  const list = el.contains(scroller) && scroller !== pageOf(el) ? scroller : el
  return { list, scroller, side, isStart: startsAt(list, side) }
}

function overflowOf(list: HTMLElement, vertical: boolean): number {
  return Math.max(vertical ? list.scrollHeight - list.offsetHeight : list.scrollWidth - list.offsetWidth, 0)
}

/** How far the list's end lies beyond the visible edge; negative once it has come into view. */
export function gapOf({ list, scroller, side, isStart }: Edge): number {
  if (list === scroller) return scrollGap(scroller, side, isStart)
  const vertical = isVertical(side)
  // Rows may overflow a list of set size, at the side where they end.
  const overflow = isStart ? 0 : overflowOf(list, vertical) * scaleOf(list, vertical)
  return -rulerOf(scroller, side)(rectOf(list)[side] - overflow * signOf(side))
}

/** The same list, seen from its other end. */
export function otherEdge(edge: Edge): Edge {
  return { ...edge, side: OPPOSITE[edge.side], isStart: !edge.isStart }
}

/** Scrolls away from the edge, at once even under `scroll-behavior: smooth`. */
export function scrollAway({ scroller, side }: Edge, distance: number): void {
  if (!distance) return
  scroller.scrollBy({ [isVertical(side) ? 'top' : 'left']: distance * signOf(side), behavior: 'instant' })
}
