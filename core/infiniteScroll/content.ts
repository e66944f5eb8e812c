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

export function contentOf(edge: Edge): Content {
  // A loading mask is no content.
  const elements = edge.list.querySelectorAll(':not([data-knack-frame], [data-knack-frame] *)').length
  return { length: lengthOf(edge), count: elements || (edge.list.textContent ?? '').length }
}

export function isSameContent(now: Content, before: Content | undefined): boolean {
  return now.length === before?.length && now.count === before.count
}

export function hasGrown(now: Content, before: Content): boolean {
  return now.length > before.length || now.count > before.count
}
