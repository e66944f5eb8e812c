import {
  findScroller, isVertical, isView, jumpBy, OPPOSITE, pageOf, rulerOf, scaleOf, scrollerAt, scrollGap, scrollOffset,
  signOf, startsAt,
} from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { ancestorsOf, rectOf, styleOf } from '../dom/tree'
import { contentMovedIn, scrollerWrappedBy } from './innerScroller'
import { snapsAlong } from './snap'
import { hasSpareRoom, spareRoomOf } from './spareRoom'

/** The end of a list at which it loads, and the box that scrolls it into view. */
export interface Edge {
  /** The element that holds the rows. */
  list: HTMLElement
  scroller: HTMLElement
  side: Side
  /** Whether new rows come before the old ones, and so push them along. */
  isStart: boolean
  /** Whether the rows float, and so give the list no size. */
  hasFloats: boolean
  /** Whether the list's box goes on beyond its rows. */
  hasRoom: boolean
  /** Whether the scroller can rest only at a slide. */
  snaps: boolean
  /** What makes the list's coordinates the scroller's. Not 1 only under CSS zoom, in engines that zoom coordinates. */
  zoom: number
}

const reportsScreenPixels = (el: Element): boolean => 'currentCSSZoom' in el

function zoomWithin(list: HTMLElement, scroller: HTMLElement): number {
  if (reportsScreenPixels(list)) return 1
  const boxes = [list, ...ancestorsOf(list)]
  const inside = scroller === pageOf(list) ? boxes : boxes.slice(0, boxes.indexOf(scroller))
  return inside.reduce((zoom, box) => zoom * (Number(styleOf(box).zoom) || 1), 1)
}

function scrollerOf(el: HTMLElement, vertical: boolean, chosen?: HTMLElement): HTMLElement {
  const root = chosen ?? el
  const inner = el.contains(root) ? scrollerWrappedBy(root, vertical) : undefined
  if (inner) return inner
  if (chosen) return scrollerAt(chosen, vertical)
  return findScroller([el, ...ancestorsOf(el)], vertical, isView) ?? pageOf(el)
}

export function findEdge(el: HTMLElement, side: Side, chosen?: HTMLElement): Edge {
  const vertical = isVertical(side)
  const scroller = scrollerOf(el, vertical, chosen)
  const holdsScroller = scroller !== pageOf(el) && [scroller, ...ancestorsOf(scroller)].includes(el)
  const list = holdsScroller ? contentMovedIn(scroller, vertical) ?? scroller : el
  const row = list.children.item(list.childElementCount >> 1)
  const isStart = startsAt(list, side)
  return {
    list,
    scroller,
    side,
    isStart,
    hasFloats: !!row && /left|right|inline/.test(styleOf(row).float),
    hasRoom: list !== scroller && !isStart && hasSpareRoom(list, scroller, side),
    snaps: snapsAlong(scroller, vertical),
    zoom: zoomWithin(list, scroller),
  }
}

/** How far rows reach beyond the list's own box, on screen. */
function overflowOf({ list, side, hasFloats }: Edge): number {
  const vertical = isVertical(side)
  const overflow = vertical ? list.scrollHeight - list.offsetHeight : list.scrollWidth - list.offsetWidth
  if (overflow > 0 || !hasFloats) return Math.max(overflow, 0) * scaleOf(list, vertical)
  // WebKit counts no floats in a scroll size.
  const rows = list.ownerDocument.createRange()
  rows.selectNodeContents(list)
  return Math.max((rectOf(list)[side] - rows.getBoundingClientRect()[side]) * signOf(side), 0)
}

/** How far the list's end lies beyond the visible edge; negative once it has come into view. */
export function gapOf(edge: Edge): number {
  const { list, scroller, side, isStart, hasRoom, zoom } = edge
  if (list === scroller) return scrollGap(scroller, side, isStart)
  // Rows may overflow a list of set size, at the side where they end.
  const overflow = isStart ? 0 : overflowOf(edge)
  const room = hasRoom && overflow === 0 ? spareRoomOf(list, side) : 0
  const end = rectOf(list)[side] + (room - overflow) * signOf(side)
  // Such an engine zooms the place in the document, and not the page's scrolling.
  const scrolled = zoom === 1 ? 0 : scrollOffset(pageOf(list), isVertical(side))
  return -rulerOf(scroller, side)((end + scrolled) * zoom - scrolled)
}

/** The same list, seen from its other end. */
export function otherEdge(edge: Edge): Edge {
  return { ...edge, side: OPPOSITE[edge.side], isStart: !edge.isStart, hasRoom: false }
}

export function scrollAway({ scroller, side }: Edge, distance: number): void {
  jumpBy(scroller, isVertical(side), distance * signOf(side))
}
