import { isInMotion, isUnfolding, LEAVING } from '../dom/motion'
import { isVertical, OPPOSITE, rulerOf, scrollGap } from '../dom/scrollers'
import { rectOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import type { Edge } from './edge'

/** How much a list holds. */
export interface Content {
  length: number
  /** Its elements, or else its characters. This also tells of rows that fill no scrollbar yet. */
  count: number
  /** How far from its scroller's start it stands, if it may be a mere marker, which the rows come before. */
  depth: number
}

export const NO_CONTENT: Content = { length: 0, count: 0, depth: 0 }

export function listLength({ list, side }: Edge): number {
  return isVertical(side) ? list.scrollHeight : list.scrollWidth
}

function countIn(el: Element): number {
  const slotted = [...el.getElementsByTagName('slot')].flatMap(slot => slot.assignedElements())
  return slotted.reduce((sum, row) => sum + 1 + countIn(row), el.getElementsByTagName('*').length)
}

/** A spinner and a line of text. */
const MOST_IN_A_MARKER = 2

function depthOf({ list, scroller, side }: Edge): number {
  if (list === scroller || list.childElementCount > MOST_IN_A_MARKER) return 0
  const start = OPPOSITE[side]
  return rulerOf(scroller, start)(rectOf(list)[start]) + scrollGap(scroller, start)
}

export function contentOf(edge: Edge): Content {
  const { list } = edge
  // A loading mask is no content, nor is a spinner on its way out.
  const others = [...list.querySelectorAll(`[data-knack-frame], ${LEAVING}:not(${LEAVING} *)`)]
  const elements = others.reduce((rest, el) => rest - countIn(el) - 1, countIn(list))
  const count = elements || (others.length > 0 ? 0 : list.textContent?.length ?? 0)
  return { length: listLength(edge), count, depth: depthOf(edge) }
}

const isPushedOn = (now: Content, before: Content): boolean => now.depth > before.depth + 2

export function hasGrown(now: Content, before: Content): boolean {
  return now.length > before.length || now.count > before.count || isPushedOn(now, before)
}

/** A length that is still on its way is `unsettled`: new rows are unfolding, or a style of `data-status` goes back. */
export type Verdict = 'same' | 'changed' | 'unsettled'

export function compare({ list }: Edge, now: Content, before: Content): Verdict {
  if (now.count !== before.count) return isUnfolding(list) ? 'unsettled' : 'changed'
  if (now.length === before.length) return isPushedOn(now, before) ? 'changed' : 'same'
  return isInMotion(list, { subtree: true }) || list.querySelector(LEAVING) ? 'unsettled' : 'changed'
}

/** Pixels that a line of text may take. */
const LINE = 30

/** Whether the list holds a picture that is on its way and has no size yet. Rows of those would never fill it. */
export function awaitsPictures({ list, side }: Edge): boolean {
  const size = isVertical(side) ? 'height' : 'width'
  // Firefox shows the `alt` text meanwhile.
  const isSizeless = (img: HTMLImageElement): boolean => rectOf(img)[size] <= (img.alt ? LINE : 0)
  return [...list.querySelectorAll('img')].some(img => !img.complete && hasBox(img) && isSizeless(img))
}
