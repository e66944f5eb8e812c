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
  /** For an element so small that it may only mark the end of rows that come before it. */
  marker?: {
    /** How far from its scroller's start it stands. */
    depth: number
    /** The elements in its parent. */
    around: number
  }
}

export const NO_CONTENT: Content = { length: 0, count: 0 }

export function listLength({ list, side }: Edge): number {
  return isVertical(side) ? list.scrollHeight : list.scrollWidth
}

function countIn(el: Element): number {
  const slotted = [...el.getElementsByTagName('slot')].flatMap(slot => slot.assignedElements())
  return slotted.reduce((sum, row) => sum + 1 + countIn(row), el.getElementsByTagName('*').length)
}

/** A loading mask is no content, nor is a spinner on its way out. */
function amountIn(box: Element): number {
  const others = [...box.querySelectorAll(`[data-knack-frame], ${LEAVING}:not(${LEAVING} *)`)]
  const elements = others.reduce((rest, el) => rest - countIn(el) - 1, countIn(box))
  return elements || (others.length > 0 ? 0 : box.textContent?.length ?? 0)
}

/** A spinner and a line of text. */
const MOST_IN_A_MARKER = 2

function asMarker({ list, scroller, side, isStart }: Edge): Content['marker'] {
  const { parentElement, childElementCount } = list
  if (list === scroller || isStart || !parentElement || childElementCount > MOST_IN_A_MARKER) return undefined
  const start = OPPOSITE[side]
  const depth = rulerOf(scroller, start)(rectOf(list)[start]) + scrollGap(scroller, start)
  return { depth, around: amountIn(parentElement) }
}

export function contentOf(edge: Edge): Content {
  return { length: listLength(edge), count: amountIn(edge.list), marker: asMarker(edge) }
}

function isPushedOn({ marker: now }: Content, { marker: before }: Content): boolean {
  return !!now && !!before && now.depth > before.depth + 1 && now.around > before.around + 1
}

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
