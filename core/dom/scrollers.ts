import { noteScroll } from './noteScroll'
import { createSpacer } from './observeMutations'
import { ancestorsOf, isElement, rectOf, styleOf, windowOf } from './tree'

export type Side = 'top' | 'bottom' | 'left' | 'right'

export const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const

export function isVertical(side: Side): boolean {
  return side === 'top' || side === 'bottom'
}

/** 1 for the sides that coordinates grow away from, else -1. */
export function signOf(side: Side): number {
  return side === 'top' || side === 'left' ? 1 : -1
}

/** The element that stands for the window's scrolling. */
export function pageOf(el: Element): HTMLElement {
  return (el.ownerDocument.scrollingElement ?? el.ownerDocument.documentElement) as HTMLElement
}

/** Where a scroller's scroll events arrive. */
export function scrollEventsOf(scroller: Element): EventTarget {
  return scroller === pageOf(scroller) ? windowOf(scroller) : scroller
}

/** Whether the element is a scroll container in the CSS sense, even one that cannot be scrolled. */
export function isScrollContainer(el: Element): boolean {
  const { body, documentElement } = el.ownerDocument
  const hasOverflow = (box: Element): boolean => /auto|scroll|hidden/.test(styleOf(box).overflow)
  // The root's overflow belongs to the window, as does the body's when the root sets none.
  return el !== documentElement && hasOverflow(el) && (el !== body || hasOverflow(documentElement))
}

export function rangeOf(el: Element, vertical: boolean): number {
  return vertical ? el.scrollHeight - el.clientHeight : el.scrollWidth - el.clientWidth
}

/** Pixels, more than any box of a set size has. */
const HUGE = 1e5

/** How large a box gets with more content than it could ever show. */
export const sizeWhenFull = (el: Element, vertical: boolean): number => sizeWithMore(el, vertical, HUGE)

/** How large a box gets with so many more pixels of content, by trying. */
export function sizeWithMore(el: Element, vertical: boolean, more: number): number {
  const scrollBack = noteScroll(ancestorsOf(el))
  const spacer = createSpacer(el)
  spacer.style[vertical ? 'minHeight' : 'minWidth'] = `${more}px`
  spacer.style.padding = '1px'
  const content = el.shadowRoot ?? el
  content.append(spacer)
  const size = vertical ? el.clientHeight : el.clientWidth
  spacer.remove()
  // Scroll anchoring follows what the spacer moved, and does not always find its way back.
  scrollBack()
  return size
}

/** Whether the user scrolls a box along the axis, or will once it fills. One that grows with its content is none. */
export function isScroller(box: HTMLElement, vertical: boolean): boolean {
  const style = styleOf(box)
  // A hidden overflow with an offset is a locked panel, or one with custom scrollbars.
  const scrolls = /auto|scroll/.test(vertical ? style.overflowY : style.overflowX) || scrollOffset(box, vertical) !== 0
  return scrolls && isScrollContainer(box) && (rangeOf(box, vertical) > 1 || sizeWhenFull(box, vertical) < HUGE)
}

/** Also takes a box that clips at a set size, which custom scrollbars move by script. */
export function isView(box: HTMLElement, vertical: boolean): boolean {
  if (isScroller(box, vertical)) return true
  if (!isScrollContainer(box)) return false
  // One that is larger than the window is no view, but has been given its content's size.
  const size = sizeWhenFull(box, vertical)
  return size > 0 && size <= visibleSize(pageOf(box), vertical)
}

/** The first of the boxes, nearest first, that passes for a scroller along the axis. */
export function findScroller(boxes: HTMLElement[], vertical: boolean, test = isScroller): HTMLElement | undefined {
  for (const box of boxes) {
    if (test(box, vertical)) return box
    // Nothing further out moves a box that is fixed to the window.
    if (styleOf(box).position === 'fixed' && !box.offsetParent) return
  }
}

/** The box that the user has named. If that grows with its content, as a body does, whatever scrolls it in turn. */
export function scrollerAt(named: HTMLElement, vertical: boolean): HTMLElement {
  if (isScroller(named, vertical) || (isScrollContainer(named) && sizeWhenFull(named, vertical) < HUGE)) return named
  return findScroller(ancestorsOf(named), vertical) ?? pageOf(named)
}

export function scrollOffset(scroller: Element, vertical: boolean): number {
  return vertical ? scroller.scrollTop : scroller.scrollLeft
}

/** Scrolls by a distance, at once even under `scroll-behavior: smooth`. */
export function jumpBy(scroller: Element, vertical: boolean, distance: number): void {
  if (!distance) return
  const before = scrollOffset(scroller, vertical)
  const axis = vertical ? 'top' : 'left'
  const jumpTo = (offset: number): void => scroller.scrollTo({ [axis]: offset, behavior: 'instant' })
  jumpTo(before + distance)
  // WebKit takes a box that has been hidden to be at 0 already, and will not go there.
  if (before + distance < 1 && before > 1 && scrollOffset(scroller, vertical) === before) [1, 0].forEach(jumpTo)
}

/** Whether the scroller's content starts at this side, as it does at the right in right-to-left text. */
export function startsAt(scroller: Element, side: Side): boolean {
  const { display, flexDirection, direction } = styleOf(scroller)
  const vertical = isVertical(side)
  const isReversed = display.endsWith('flex') && flexDirection === (vertical ? 'column-reverse' : 'row-reverse')
  const isRightToLeft = !vertical && direction === 'rtl'
  const usualStart = vertical ? 'top' : 'left'
  return side === (isReversed === isRightToLeft ? usualStart : OPPOSITE[usualStart])
}

/** How far the scroller can still scroll towards a side. */
export function scrollGap(scroller: Element, side: Side, isStart = startsAt(scroller, side)): number {
  const vertical = isVertical(side)
  const fromStart = scrollOffset(scroller, vertical) * signOf(side) * (isStart ? 1 : -1)
  return isStart ? fromStart : rangeOf(scroller, vertical) - fromStart
}

/** Whether a box on an event's path, before it comes to `outer`, would take the user's scrolling towards a side. */
export function isScrolledInside(outer: Element, event: Event, side: Side): boolean {
  const path = event.composedPath().filter(isElement)
  return path.slice(0, path.indexOf(outer)).some(box => isScrollContainer(box) && canScrollTo(box, side))
}

export function canScrollTo(box: Element, side: Side): boolean {
  return /auto|scroll/.test(styleOf(box)[isVertical(side) ? 'overflowY' : 'overflowX']) && scrollGap(box, side) >= 1
}

/** Screen pixels to one of the element's own, under transforms and zoom. */
export function scaleOf(el: HTMLElement, vertical: boolean): number {
  const onScreen = rectOf(el)[vertical ? 'height' : 'width']
  const own = vertical ? el.offsetHeight : el.offsetWidth
  // Offset sizes are rounded, and SVG elements have none.
  const isScaled = onScreen > 0 && own > 0 && Math.abs(onScreen - own) >= 1
  return isScaled ? onScreen / own : 1
}

/** Measures how far inside a scroller's visible edge a screen coordinate lies, in the scroller's pixels. */
export type Ruler = (coordinate: number) => number

export function rulerOf(scroller: HTMLElement, side: Side): Ruler {
  const vertical = isVertical(side)
  const sign = signOf(side)
  const isPage = scroller === pageOf(scroller)
  const scale = isPage ? 1 : scaleOf(scroller, vertical)
  const start = isPage ? 0 : rectOf(scroller)[vertical ? 'top' : 'left']
  const border = isPage ? 0 : scroller[vertical ? 'clientTop' : 'clientLeft']
  const edge = border + (sign > 0 ? 0 : visibleSize(scroller, vertical))
  return coordinate => ((coordinate - start) / scale - edge) * sign
}

export function visibleSize(scroller: Element, vertical: boolean): number {
  if (!vertical) return scroller.clientWidth
  // Only `innerHeight` follows a phone's address bar, but it counts a horizontal scrollbar in.
  const fillsWindow = scroller === pageOf(scroller) && rangeOf(scroller, false) === 0
  return fillsWindow ? windowOf(scroller).innerHeight : scroller.clientHeight
}
