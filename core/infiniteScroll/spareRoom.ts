// A list may be longer than its rows: stretched beside a sidebar, or at least as high as the window.

import { isSpacer } from '../dom/observeMutations'
import { isVertical, OPPOSITE, scaleOf, signOf, sizeWithMore, visibleSize } from '../dom/scrollers'
import type { Side } from '../dom/scrollers'
import { lengthOf, rectOf, styleOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'

/** The rows that reach furthest are among so many of the last, even in a grid. */
const LAST_ROWS = 12

function lastRowsOf(list: Element): Element[] {
  const rows: Element[] = []
  for (let row = list.lastElementChild; row && rows.length < LAST_ROWS; row = row.previousElementSibling) {
    if (!isSpacer(row) && hasBox(row)) rows.push(row)
  }
  return rows
}

/** The room after a list's rows that is only waiting for more, on screen. */
export function spareRoomOf(list: HTMLElement, side: Side): number {
  const box = rectOf(list)
  const scale = scaleOf(list, isVertical(side))
  const roomAfter = (row: Element): number =>
    (rectOf(row)[side] - box[side]) * signOf(side) - lengthOf(row, `margin-${side}`) * scale
  const room = Math.min(Math.abs(box[side] - box[OPPOSITE[side]]), ...lastRowsOf(list).map(roomAfter))
  return Math.max(room - (lengthOf(list, `padding-${side}`) + lengthOf(list, `border-${side}-width`)) * scale, 0)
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
  const vertical = isVertical(side)
  const room = spareRoomOf(list, side)
  if (room <= 1 || isVirtual(list, scroller, vertical)) return false
  const size = vertical ? list.clientHeight : list.clientWidth
  // Bare text and rows under `display: contents` escape that measuring. Real room takes more without growing.
  return sizeWithMore(list, vertical, room / 2) === size
}
