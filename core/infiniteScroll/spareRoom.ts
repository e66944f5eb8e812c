// A list may be longer than its rows: stretched beside a sidebar, or at least as high as the window.

import { isVertical, OPPOSITE, scaleOf, signOf, sizeWithMore, visibleSize } from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { lengthOf, rectOf, styleOf } from '../dom/tree'

/** How far inside a list's box its rows end, on screen. Negative where they overflow it. */
export function roomAfterRows(list: HTMLElement, side: Side): number {
  const rows = list.ownerDocument.createRange()
  rows.selectNodeContents(list)
  const taken = rows.getBoundingClientRect()
  const box = rectOf(list)
  const end = taken.width + taken.height > 0 ? taken[side] : box[OPPOSITE[side]]
  return (end - box[side]) * signOf(side)
}

/** The room that is only waiting for rows, on screen. */
export function spareRoomOf(list: HTMLElement, side: Side): number {
  const last = list.lastElementChild
  const spacing = lengthOf(list, `padding-${side}`) + lengthOf(list, `border-${side}-width`)
    + (last ? lengthOf(last, `margin-${side}`) : 0)
  return Math.max(roomAfterRows(list, side) - spacing * scaleOf(list, isVertical(side)), 0)
}

/** A virtual list is as long as all of its rows, and draws a few. */
function isVirtual(list: HTMLElement, scroller: Element, vertical: boolean): boolean {
  const { height, minHeight, width, minWidth } = list.style
  const given = vertical ? height || minHeight : width || minWidth
  if (given.endsWith('px') && parseFloat(given) > visibleSize(scroller, vertical)) return true
  const row = list.children.item(list.childElementCount >> 1)
  return !!row && (styleOf(row).position === 'absolute' || styleOf(row).transform !== 'none')
}

export function hasSpareRoom(list: HTMLElement, scroller: Element, side: Side): boolean {
  const last = list.lastElementChild
  // This spares most lists the measuring of all their rows.
  const endsWithRow = last && rectOf(last).height > 0 && Math.abs(rectOf(last)[side] - rectOf(list)[side]) < 1
  const vertical = isVertical(side)
  if (endsWithRow || isVirtual(list, scroller, vertical)) return false
  const room = spareRoomOf(list, side)
  const size = vertical ? list.clientHeight : list.clientWidth
  // Some rows escape that measuring, as under `display: contents`. Real room takes more without growing.
  return room > 1 && sizeWithMore(list, vertical, room / 2) === size
}
