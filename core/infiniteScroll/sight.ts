import { clippersAlong } from '../dom/clippers'
import { extentOf, overlapOf, sizeOf } from '../dom/extent'
import type { Extent } from '../dom/extent'
import { isInMotion, LEAVING } from '../dom/motion'
import { isVertical, pageOf, rangeOf, scaleOf, scrollGap, sizeWhenFull, visibleSize } from '../dom/scrollers'
import { ancestorsOf, rectOf, styleOf } from '../dom/tree'
import type { Edge } from './edge'

function spanOf(box: Element, vertical: boolean): Extent {
  return box === pageOf(box) ? { start: 0, end: visibleSize(box, vertical) } : extentOf(rectOf(box), vertical)
}

/** Tells a collapsed box from one that is only empty. */
function isCollapsed(box: HTMLElement, vertical: boolean): boolean {
  return visibleSize(box, vertical) === 0 && (box === pageOf(box) || sizeWhenFull(box, vertical) === 0)
}

function showsAlong({ list, scroller, side }: Edge, vertical: boolean): boolean {
  let span = spanOf(list, vertical)
  for (const box of clippersAlong(list, vertical)) {
    if (isCollapsed(box, vertical)) return false
    const view = spanOf(box, vertical)
    const scrollsPage = vertical && rangeOf(box, true) > 1
      && (box === pageOf(box) || /auto|scroll/.test(styleOf(box).overflowY))
    // How far the end is along its scroller is the gap's business, and a box below the fold is only a scroll away.
    if (((box === scroller && vertical === isVertical(side)) || scrollsPage) && !isFixed(list, box)) {
      if (vertical && span.end < view.start - scrollGap(box, 'top') * scaleOf(box, true) - 1) return false
      span = view
      continue
    }
    const isEmpty = sizeOf(span) < 1
    // Rows that came to an empty list at the view's far edge would lie beyond it.
    if (isEmpty && vertical && span.start > view.end - 0.5 && view.end > view.start && isFixed(list, box)) return false
    span = overlapOf(span, view)
    if (sizeOf(span) < (isEmpty ? -0.5 : 1)) return false
  }
  return true
}

/** Whether scrolling a box leaves an element where it is, as the page leaves a sheet that has slid off the window. */
function isFixed(el: HTMLElement, box: HTMLElement): boolean {
  return box === pageOf(el) && [el, ...ancestorsOf(el)].some(each => styleOf(each).position === 'fixed')
}

/** Whether a `clip-path` leaves nothing of its box. */
function isClosedShape(path: string): boolean {
  const insets = /^inset\(([^r)]*)/.exec(path)?.[1].trim().split(' ')
  if (!insets) return /^(circle|ellipse)\(0(px|%)/.test(path)
  const [top, right = top, bottom = top, left = right] = insets.map(each => each.endsWith('%') ? parseFloat(each) : 0)
  return top + bottom >= 100 || left + right >= 100
}

/** Whether a box has been turned over, by itself or with the card that it is a side of. */
function facesAway(box: Element): boolean {
  const card = box.parentElement
  const isCardTurned = !!card && styleOf(card).transformStyle === 'preserve-3d' && facesAway(card)
  const isTurned = new DOMMatrix(styleOf(box).transform).m33 < 0
  return isTurned !== isCardTurned
}

/** Whether a box is scaled or clipped to nothing, turned away, or on its way out. */
function isGone(box: HTMLElement): boolean {
  const { width, height } = rectOf(box)
  const isFlattened = (width === 0 && box.offsetWidth > 0) || (height === 0 && box.offsetHeight > 0)
  const { clipPath, clip, backfaceVisibility } = styleOf(box)
  const isClipped = isClosedShape(clipPath) || /^rect\(([01]px)(, \1){3}\)$/.test(clip)
  return isFlattened || isClipped || (backfaceVisibility === 'hidden' && facesAway(box)) || box.matches(LEAVING)
}

const lineOf = ({ list }: Edge): HTMLElement[] => [list, ...ancestorsOf(list)]

/** False for a list that has been slid away, clipped, collapsed or made invisible. */
export function isInSight(edge: Edge): boolean {
  return styleOf(edge.list).visibility === 'visible' && !lineOf(edge).some(isGone)
    && showsAlong(edge, true) && showsAlong(edge, false)
}

export const isTransparent = (edge: Edge): boolean => lineOf(edge).some(box => styleOf(box).opacity === '0')

/** Whether a transition is moving or resizing the list, so that no measurement of it holds. */
export const isArriving = (edge: Edge): boolean => lineOf(edge).some(box => isInMotion(box))
