// A component's root often only wraps the box that scrolls. Its own end is always in view, and would load for ever.

import { findScroller, isScroller, rangeOf, scrollOffset } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'

/** A box with more children than this is a list, and wraps none of them. */
const MOST_IN_A_WRAPPER = 9

function partsOf(box: Element): HTMLElement[] {
  const { children } = box.shadowRoot ?? box
  return children.length > MOST_IN_A_WRAPPER ? [] : [...children] as HTMLElement[]
}

/** The descendants that each take up most of a box, outermost first. */
function wrappedBy(box: Element, size: 'width' | 'height', half = rectOf(box)[size] / 2): HTMLElement[] {
  const child = partsOf(box).find(other => rectOf(other)[size] > half)
  return child ? [child, ...wrappedBy(child, size, half)] : []
}

function scrollersIn(box: Element, vertical: boolean): HTMLElement[] {
  return partsOf(box).filter(part => !part.matches('pre, textarea, select, svg'))
    .flatMap(part => isScroller(part, vertical) ? [part] : scrollersIn(part, vertical))
}

/** The longest run of siblings in a box. */
function mostRowsIn(box: Element, except?: Element): number {
  const parts = partsOf(box).filter(part => part !== except)
  return Math.max(box.childElementCount, ...parts.map(part => mostRowsIn(part, except)))
}

/** The box inside that scrolls the rows: one that takes up most of the root, or the only one, if it holds them. */
export function scrollerWrappedBy(root: HTMLElement, vertical: boolean): HTMLElement | undefined {
  if (rangeOf(root, vertical) !== 0) return undefined
  const large = findScroller(wrappedBy(root, vertical ? 'height' : 'width'), vertical)
  if (large || isScroller(root, vertical)) return large
  const [only, another] = scrollersIn(root, vertical)
  if (!only || another) return undefined
  const rows = mostRowsIn(only)
  return rows === 0 || rows >= mostRowsIn(root, only) ? only : undefined
}

/** The child that a script scrolls by a transform, as carousels and touch scrollers do, in a box that only clips. */
export function contentMovedIn(box: HTMLElement, vertical: boolean): HTMLElement | undefined {
  const { overflowX, overflowY } = styleOf(box)
  if ((vertical ? overflowY : overflowX) !== 'hidden' || scrollOffset(box, vertical) !== 0) return undefined
  const size = vertical ? 'scrollHeight' : 'scrollWidth'
  return partsOf(box).find(child => styleOf(child).transform !== 'none' && child[size] > box[size] / 2)
}
