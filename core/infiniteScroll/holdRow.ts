import { finishTransitions } from '../dom/motion'
import { isVertical, OPPOSITE, rulerOf, scrollOffset, signOf, visibleSize } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'
import { listLength } from './content'
import { scrollAway } from './edge'
import type { Edge } from './edge'

interface Place {
  /** How far the scroller is from the start. */
  scrolled: number
  /** How far the row is from the start of the content. */
  depth: number
  /** The whole list's length. */
  length: number
}

/** The first child that passes a test which all later ones pass too, by halving. */
function firstChild(box: Element, passes: (el: Element) => boolean): Element | undefined {
  const { children } = box
  let [low, high] = [0, children.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (passes(children[middle])) high = middle
    else low = middle + 1
  }
  const scrollsAlong = (el: Element): boolean => rectOf(el).width > 0 && !/sticky|fixed/.test(styleOf(el).position)
  while (low < children.length && !scrollsAlong(children[low])) low++
  return children[low]
}

/** The innermost element in the middle of the view, since spinners and headings at the edge do not move. */
function rowInMiddle({ list, scroller, side }: Edge): Element {
  const ruler = rulerOf(scroller, side)
  const middle = visibleSize(scroller, isVertical(side)) / 2
  const passesMiddle = (el: Element): boolean => ruler(rectOf(el)[OPPOSITE[side]]) > middle
  let row: Element = list
  while (row.lastElementChild) row = firstChild(row, passesMiddle) ?? row.lastElementChild
  return row
}

/** The first element that starts in view, so that a row which opens under the pointer pushes only what follows it. */
function firstInView(box: Element, edge: Edge): Element | undefined {
  const { scroller, side } = edge
  const ruler = rulerOf(scroller, side)
  const row = firstChild(box, el => ruler(rectOf(el)[OPPOSITE[side]]) > 0.5)
  if (!row || ruler(rectOf(row)[side]) > -0.5) return row
  const next = row.nextElementSibling
  const isNextInView = next && ruler(rectOf(next)[side]) < visibleSize(scroller, isVertical(side))
  return firstInView(row, edge) ?? (isNextInView ? next : row)
}

/** What a row shows. With index keys, its node is given to another row. */
function identityOf(row: Element): string {
  const attributes = [...row.attributes].map(({ value }) => value).join()
  return attributes + (row.textContent || row.parentNode?.textContent || '')
}

/** Whether what was noted as a row is one, and is still drawn. An empty list gives itself. */
const isDrawnRow = (row: Element, list: Element): boolean => row !== list && rectOf(row).width > 0

/** How many elements stand before a row and its wrappers. */
function rankOf(row: Element, list: Element): number {
  const parent = row.parentElement
  return row === list || !parent ? 0 : [...parent.children].indexOf(row) + rankOf(parent, list)
}

/** A `<TransitionGroup>` draws pushed rows where they were, and has them glide. The reader's must not move at all. */
function landRows(row: Element, list: Element): void {
  for (let box: Element | null = row; box && box !== list; box = box.parentElement) {
    if (styleOf(box).transform === 'none' || !box.getAnimations?.().length) continue
    for (const sibling of box.parentElement?.children ?? []) finishTransitions(sibling, ['transform'])
  }
}

function placeOf(row: Element, start: Edge): Place {
  const { scroller, side } = start
  const scrolled = scrollOffset(scroller, isVertical(side)) * signOf(side)
  return { scrolled, depth: rulerOf(scroller, side)(rectOf(row)[side]) + scrolled, length: listLength(start) }
}

/** Notes the row being read, and returns the test of whether that is still at the same place in the view. */
export function noteRow(edge: Edge): () => boolean {
  const row = rowInMiddle(edge)
  const placeInView = (): number => rulerOf(edge.scroller, edge.side)(rectOf(row)[edge.side])
  const before = placeInView()
  return () => isDrawnRow(row, edge.list) && Math.abs(placeInView() - before) < 0.9
}

/** Brings a row back to its place. Returns the part of a pixel that the scroller could not go. */
export type Restore = () => number

function scrollExactly(start: Edge, distance: number): number {
  const { scroller, side } = start
  const before = scrollOffset(scroller, isVertical(side))
  scrollAway(start, distance)
  const rest = distance - (scrollOffset(scroller, isVertical(side)) - before) * signOf(side)
  return Math.abs(rest) < 1 ? rest : 0
}

/** Notes the row being read while rows are expected before it. `owed` is what the last restoring left. */
export function holdAgainstRows(start: Edge, owed: number): Restore {
  const row = rowInMiddle(start)
  const identity = identityOf(row)
  const rank = rankOf(row, start.list)
  const before = placeOf(row, start)
  return () => {
    if (listLength(start) !== before.length) landRows(row, start.list)
    const now = placeOf(row, start)
    // Its text may change, as a time does. Only a keyed row gets others before it, beyond a spinner or a last line.
    const isSameRow = isDrawnRow(row, start.list)
      && (identityOf(row) === identity || rankOf(row, start.list) > rank + 1)
    const pushed = isSameRow ? now.depth - before.depth : now.length - before.length
    // The browser's own scroll anchoring may have made up for it already, or for a part of it.
    return Math.abs(pushed) > 0.5 ? scrollExactly(start, owed + pushed - (now.scrolled - before.scrolled)) : owed
  }
}

/** The same against what changes size at any time. A scroll that is no answer to the change is let be. */
export function holdAgainstSizes(start: Edge, owed: number): Restore | undefined {
  const { list, scroller, side } = start
  const first = firstInView(list, start)
  if (!first || placeOf(first, start).scrolled < 1) return undefined
  // The second stands in if the first is removed.
  const held = [first, rowInMiddle(start)].map(row => ({ row, before: placeOf(row, start) }))
  const isBeingRead = list === scroller || rulerOf(scroller, side)(rectOf(list)[side]) < 1
  return () => {
    const moves = held.filter(({ row }) => isDrawnRow(row, list)).map(({ row, before }) => {
      const now = placeOf(row, start)
      const pushed = now.depth - before.depth
      return { pushed, share: (now.scrolled - before.scrolled) / pushed, hasResized: now.length !== before.length }
    })
    if (moves.length === 0) return 0
    const [{ pushed, share, hasResized }, other] = moves
    // Rows that are only put in another order leave the reader where they are.
    const hasSlid = isBeingRead && !!other && Math.abs(other.pushed - pushed) < 1
    const isPushed = Math.abs(pushed) > 0.5 && (hasResized || hasSlid) && share >= 0 && share < 1
    return isPushed ? scrollExactly(start, owed + pushed * (1 - share)) : owed
  }
}
