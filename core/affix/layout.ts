import {
  findScroller, isScrollContainer, OPPOSITE, pageOf, rangeOf, rulerOf, scaleOf, scrollerAt, scrollGap,
} from '../dom/scrollers'
import { ancestorsOf, lengthOf, rectOf, styleOf } from '../dom/tree'
import { isDisplaced } from './ownPosition'
import { untransformed } from './ownTransform'

export interface AffixSettings {
  offset: number
  side: 'top' | 'bottom'
  /** Without one, the bar keeps its own, if it has one. */
  zIndex?: number
  target?: HTMLElement
  scroller?: HTMLElement
  stack: boolean
  scrollPadding: boolean
  scrollThrough: boolean
  /** Whether anyone wants to hear of each scroll. */
  reportsScroll: boolean
}

/** Where an element's edges are. The leading one faces the side where the bar is pinned. */
export interface Span {
  lead: number
  trail: number
}

/** What is learned of a bar's surroundings. Lengths are in the scroller's pixels, from its edge at `side`. */
export interface AffixLayout extends AffixSettings {
  scroller: HTMLElement
  zIndex: number
  ancestors: HTMLElement[]
  /** The ancestors inside the scroller. */
  between: HTMLElement[]
  /** Where an element is now. The bar's own transform, which may depend on its state, is left out. */
  span: (el: Element) => Span
  height: number
  /** The scroller's pixels to one of the bar's, under CSS zoom. */
  zoom: number
  /** The bar's margin at `side`, in its own pixels. It has none there while it is fixed. */
  margin: number
  /** The margin, padding and border between the stopped bar and the target's trailing edge. */
  inset: number
  /** How far the bar can move in the flow before it leaves the content of a box that clips it. */
  room: number
  /** Whether the bar's own place is on the line when the scroller is at its start. */
  restsOnLine: boolean
  /** Whether a box between the bar and the scroller can hide it, and so keep observers from seeing it cross a line. */
  canBeHidden: boolean
  /** The boxes that may yet turn out to scroll, by a custom scrollbar or a style that no observer sees. */
  mayScroll: HTMLElement[]
  /** Whether the scroller is drawn larger or smaller than it is laid out, which not every engine allows for. */
  isScaled: boolean
  /** Whether sticky positioning would hold the bar from its own place, and to its scroller. */
  allowsSticky: boolean
  /** Whether sticky positioning that travels to `farthest` at the most is right at every scroll position. */
  suitsSticky: (farthest: number) => boolean
}

const DEFAULT_Z_INDEX = 100

function movesNothingVertically(box: Element): boolean {
  const { transform, scale, translate } = styleOf(box)
  return /^(none|matrix\(1, 0, 0, 1, \S+ 0\))+$/.test(transform + scale + translate)
}

const zoomOf = (el: Element & { currentCSSZoom?: number }): number => el.currentCSSZoom ?? 1

function zIndexOf(el: Element): number {
  const own = parseInt(styleOf(el).zIndex)
  return Number.isNaN(own) ? DEFAULT_Z_INDEX : own
}

/** Measures a bar that is in its own place, with none of our styles. */
export function measureLayout(el: HTMLElement, settings: AffixSettings): AffixLayout {
  const { side, offset } = settings
  const end = OPPOSITE[side]
  const ancestors = ancestorsOf(el)
  const page = pageOf(el)
  const scroller = settings.scroller ? scrollerAt(settings.scroller, true) : findScroller(ancestors, true) ?? page
  // A target that does not scroll with the bar never runs out.
  const target = settings.target?.contains(scroller) ? undefined : settings.target
  const between = ancestors.slice(0, ancestors.indexOf(scroller))
  const clipper = ancestors.find(isScrollContainer) ?? page
  const span = (box: Element): Span => {
    const ruler = rulerOf(scroller, side)
    const rect = box === el ? untransformed(el) : rectOf(box)
    return { lead: ruler(rect[side]), trail: ruler(rect[end]) }
  }
  const scaled = (box: HTMLElement, length: number): number => length * scaleOf(box, true) / scaleOf(scroller, true)

  const { lead, trail } = span(el)
  const height = trail - lead
  const inset = target
    ? scaled(el, lengthOf(el, `margin-${end}`))
    + scaled(target, lengthOf(target, `padding-${end}`) + lengthOf(target, `border-${end}-width`))
    : 0
  const limit = target ? span(target).trail - inset - height : Infinity
  const reach = offset + scrollGap(scroller, end)
  const within = (position: number): number => Math.max(lead, Math.min(position, reach))
  const clipperEnd = rulerOf(clipper, end)(rectOf(el)[end]) + scrollGap(clipper, end)
  // Sticky answers to the nearest scroll container, whether that scrolls or not, and is blind to transforms.
  const allowsSticky = clipper === scroller && between.every(movesNothingVertically) && !isDisplaced(el)

  return {
    ...settings,
    target,
    scroller,
    zIndex: settings.zIndex ?? zIndexOf(el),
    ancestors,
    between,
    span,
    height,
    zoom: zoomOf(el) / (scroller === page ? 1 : zoomOf(scroller)),
    margin: lengthOf(el, `margin-${side}`),
    inset,
    room: scaled(clipper, clipperEnd),
    restsOnLine: Math.abs(lead + scrollGap(scroller, side) - offset) < 3,
    canBeHidden: between.some(box => isScrollContainer(box) && rangeOf(box, true) + rangeOf(box, false) > 0),
    mayScroll: settings.scroller ? [] : between,
    isScaled: scroller !== page && Math.abs(scaleOf(scroller, true) - 1) > 0.01,
    allowsSticky,
    suitsSticky: farthest => Math.abs(within(farthest) - within(limit)) < 1,
  }
}

/** Whether a flex row or a grid has stretched a bar along all of its target, where it has nowhere to go. */
export function isStretched(el: HTMLElement, { target, scrollThrough, span, height, inset }: AffixLayout): boolean {
  const { parentElement } = el
  if (!target && !scrollThrough) return false
  if (styleOf(el).position === 'absolute') return false
  if (!parentElement || !/^(auto|normal|stretch)$/.test(styleOf(el).alignSelf)) return false
  const { display, flexDirection, alignItems } = styleOf(parentElement)
  const isRow = display.endsWith('grid') || (display.endsWith('flex') && flexDirection.startsWith('row'))
  if (!isRow || !/normal|stretch/.test(alignItems)) return false
  // The end to scroll through to is that of its content.
  return !target || scrollThrough || span(target).trail - inset - height - span(el).lead < 1
}
