import { isVertical, OPPOSITE, rulerOf, scrollOffset, signOf, visibleSize } from '../dom/scrollers'
import { rectOf } from '../dom/tree'
import { lengthOf } from './content'
import { scrollAway } from './edge'
import type { Edge } from './edge'

interface Position {
  /** How far the scroller is from the edge. */
  scrolled: number
  /** How far the row is from the edge of the content. */
  place: number
  /** The whole list's length. */
  length: number
}

/** The innermost element in the middle of the view, since spinners and sticky headers at the edge do not move. */
function rowBeingRead({ list, scroller, side }: Edge): Element {
  const ruler = rulerOf(scroller, side)
  const middle = visibleSize(scroller, isVertical(side)) / 2
  const passesMiddle = (el: Element): boolean => ruler(rectOf(el)[OPPOSITE[side]]) > middle
  let row: Element = list
  while (row.lastElementChild) row = [...row.children].find(passesMiddle) ?? row.lastElementChild
  return row
}

/** What a row shows. With index keys, its node is given to another row. */
function identityOf(row: Element): string {
  const attributes = [...row.attributes].map(({ value }) => value).join()
  return attributes + (row.textContent || row.parentNode?.textContent || '')
}

/**
 * Keeps the row being read still while rows arrive before it.
 * Returns the function to call after each scroll and each change to the list.
 */
export function holdPlace(edge: Edge): () => void {
  const { list, scroller, side } = edge
  const row = rowBeingRead(edge)
  const identity = identityOf(row)
  let last = measure()

  function measure(): Position {
    const scrolled = scrollOffset(scroller, isVertical(side)) * signOf(side)
    const depth = rulerOf(scroller, side)(rectOf(row)[side])
    return { scrolled, place: depth + scrolled, length: lengthOf(edge) }
  }

  return () => {
    const now = measure()
    const isSameRow = row !== list && rectOf(row).width > 0 && identityOf(row) === identity
    const pushed = isSameRow ? now.place - last.place : now.length - last.length
    // The browser's own scroll anchoring may have made up for it already, or for a part of it.
    const moved = now.scrolled - last.scrolled
    if (Math.abs(pushed) > 0.5) scrollAway(edge, pushed - moved)
    last = measure()
  }
}
