import { isVertical, OPPOSITE, rulerOf, scrollOffset, signOf, visibleSize } from '../dom/scrollers'
import { rectOf } from '../dom/tree'
import { contentOf, scrollAway } from './edge'
import type { Edge } from './edge'

/**
 * Keeps the row being read still while rows arrive before it.
 * Returns the function to call after each scroll and each change to the list.
 */
export function holdPlace(edge: Edge): () => void {
  const { list, scroller, side } = edge
  const vertical = isVertical(side)
  const depthOf = (el: Element, at = side): number => rulerOf(scroller, side)(rectOf(el)[at])

  // From the middle of the view, since spinners and sticky headers at the edge stay where they are.
  let row: Element = list
  while (row.lastElementChild) {
    row = [...row.children].find(child => depthOf(child, OPPOSITE[side]) > visibleSize(scroller, vertical) / 2) ?? row.lastElementChild
  }
  const identify = (): string => [...row.attributes].map(({ value }) => value) + (row.textContent || row.parentNode?.textContent || '')
  const identity = identify()
  const measure = (): [scrolled: number, place: number, length: number] => {
    const scrolled = scrollOffset(scroller, vertical) * signOf(side)
    return [scrolled, depthOf(row) + scrolled, contentOf(edge)[0]]
  }
  let last = measure()

  return () => {
    const [scrolled, place, length] = measure()
    // With index keys, the row's node has been given to another row.
    const isSameRow = row !== list && rectOf(row).width && identify() === identity
    const pushed = isSameRow ? place - last[1] : length - last[2]
    // The browser's own scroll anchoring may have made up for it already, or for a part of it.
    const moved = scrolled - last[0]
    if (Math.abs(pushed) > 0.5) scrollAway(edge, pushed - moved)
    last = measure()
  }
}
