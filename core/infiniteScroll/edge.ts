import { findScroller, isVertical, OPPOSITE, pageOf, rangeOf, rulerOf, scaleOf, scrollGap, signOf, startsAt } from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { ancestorsOf, rectOf } from '../dom/tree'

/** The end of a list at which it loads, and the box that scrolls it into view. */
export interface Edge {
  /** The element that holds the rows. */
  list: HTMLElement
  scroller: HTMLElement
  side: Side
  /** Whether new rows come before the old ones, and so push them along. */
  isStart: boolean
}

/** The descendants that each take up most of a box, outermost first. A box of many children is a list, and wraps none. */
function wrappedBy(box: Element, size: 'width' | 'height', half = rectOf(box)[size] / 2): HTMLElement[] {
  const child = !box.children[9] && [...box.children].find(other => rectOf(other)[size] > half)
  return child ? [child as HTMLElement, ...wrappedBy(child, size, half)] : []
}

export function findEdge(el: HTMLElement, side: Side, chosen?: HTMLElement): Edge {
  const vertical = isVertical(side)
  const root = chosen ?? el
  // A component's root often only wraps the box that scrolls. Its own end is always in view, so it would load for ever.
  const inner = el.contains(root) && !rangeOf(root, vertical) && findScroller(wrappedBy(root, vertical ? 'height' : 'width'), vertical)
  const scroller = inner || (chosen ?? findScroller([el, ...ancestorsOf(el)], vertical) ?? pageOf(el))
  const list = el.contains(scroller) && scroller !== pageOf(el) ? scroller : el
  return { list, scroller, side, isStart: startsAt(list, side) }
}

/** How far the list's end lies beyond the visible edge; negative once it has come into view. */
export function gapOf({ list, scroller, side, isStart }: Edge): number {
  if (list === scroller) return scrollGap(scroller, side, isStart)
  const vertical = isVertical(side)
  const rect = rectOf(list)
  // Rows may overflow a list of set size, at the side where they end.
  const overflow = isStart ? 0 : vertical ? list.scrollHeight - list.offsetHeight : list.scrollWidth - list.offsetWidth
  return -rulerOf(scroller, side)(rect[side] - Math.max(overflow, 0) * scaleOf(list, vertical) * signOf(side))
}

/** The same list, seen from its other end. */
export function otherEdge(edge: Edge): Edge {
  return { ...edge, side: OPPOSITE[edge.side], isStart: !edge.isStart }
}

/** Scrolls away from the edge, at once even under `scroll-behavior: smooth`. */
export function scrollAway({ scroller, side }: Edge, distance: number): void {
  if (distance) scroller.scrollBy({ [isVertical(side) ? 'top' : 'left']: distance * signOf(side), behavior: 'instant' })
}

/** The list's length, and a count of its content, which also tells of rows that fill no scrollbar yet. */
export function contentOf({ list, side }: Edge): [length: number, count: number] {
  // A loading mask is no content.
  const count = list.querySelectorAll(':not([data-knack-frame], [data-knack-frame] *)').length
  return [isVertical(side) ? list.scrollHeight : list.scrollWidth, count || list.textContent!.length]
}
