import { isInMotion, isUnfolding, LEAVING } from '../dom/motion'
import { isVertical } from '../dom/scrollers'
import type { Edge } from './edge'

/** How much a list holds. */
export interface Content {
  length: number
  /** Its elements, or else its characters. This also tells of rows that fill no scrollbar yet. */
  count: number
}

export const NO_CONTENT: Content = { length: 0, count: 0 }

export function lengthOf({ list, side }: Edge): number {
  return isVertical(side) ? list.scrollHeight : list.scrollWidth
}

const countIn = (el: Element): number => el.getElementsByTagName('*').length

export function contentOf(edge: Edge): Content {
  const { list } = edge
  // A loading mask is no content, nor is a spinner on its way out.
  const others = [...list.querySelectorAll(`[data-knack-frame], ${LEAVING}:not(${LEAVING} *)`)]
  const elements = others.reduce((rest, el) => rest - countIn(el) - 1, countIn(list))
  return { length: lengthOf(edge), count: elements || (others.length > 0 ? 0 : list.textContent?.length ?? 0) }
}

export function hasGrown(now: Content, before: Content): boolean {
  return now.length > before.length || now.count > before.count
}

/** A length that is still on its way is `unsettled`: new rows are unfolding, or a style of `data-status` goes back. */
export function compare({ list }: Edge, now: Content, before: Content): 'same' | 'changed' | 'unsettled' {
  if (now.count !== before.count) return isUnfolding(list) ? 'unsettled' : 'changed'
  if (now.length === before.length) return 'same'
  return isInMotion(list, { subtree: true }) || list.querySelector(LEAVING) ? 'unsettled' : 'changed'
}
