import { findScroller, isScrollContainer, OPPOSITE, pageOf, rulerOf, scaleOf, scrollGap } from '../dom/scrollers'
import { ancestorsOf, rectOf, styleOf } from '../dom/tree'

export interface AffixSettings {
  offset: number
  side: 'top' | 'bottom'
  zIndex: number
  target?: HTMLElement
  scroller?: HTMLElement
}

/** What is learned of a bar's surroundings. Lengths are in the scroller's pixels, from its edge at `side`. */
export interface AffixLayout extends AffixSettings {
  scroller: HTMLElement
  ancestors: HTMLElement[]
  /** Where an element's leading and trailing edges are now. */
  span: (el: Element) => [lead: number, trail: number]
  height: number
  /** The margin, padding and border between the stopped bar and the target's trailing edge. */
  inset: number
  /** How far the bar can move in the flow before it leaves the content of a box that clips it. */
  room: number
  /** Whether the bar's own place is on the line when the scroller is at its start. */
  restsOnLine: boolean
  /** Whether sticky positioning that travels to `farthest` at the most is right at every scroll position. */
  suitsSticky: (farthest: number) => boolean
}

const MOVES_NOTHING_VERTICALLY = /^(none|matrix\(1, 0, 0, 1, \S+ 0\))+$/

export function lengthOf(el: Element, property: string): number {
  return parseFloat(styleOf(el).getPropertyValue(property)) || 0
}

/** Measures a bar that is in its own place, with none of our styles. */
export function measureLayout(el: HTMLElement, settings: AffixSettings): AffixLayout {
  const { side, offset } = settings
  const end = OPPOSITE[side]
  const ancestors = ancestorsOf(el)
  const page = pageOf(el)
  const scroller = settings.scroller ?? findScroller(ancestors, true) ?? page
  // A target that does not scroll with the bar never runs out.
  const target = settings.target?.contains(scroller) ? undefined : settings.target
  const clipper = ancestors.find(isScrollContainer) ?? page
  const span = (box: Element): [number, number] => {
    const ruler = rulerOf(scroller, side)
    const rect = rectOf(box)
    return [ruler(rect[side]), ruler(rect[end])]
  }
  const scaled = (box: HTMLElement, length: number): number => length * scaleOf(box, true) / scaleOf(scroller, true)

  const [lead, trail] = span(el)
  const height = trail - lead
  const inset = target
    ? scaled(el, lengthOf(el, `margin-${end}`))
    + scaled(target, lengthOf(target, `padding-${end}`) + lengthOf(target, `border-${end}-width`))
    : 0
  const limit = target ? span(target)[1] - inset - height : Infinity
  const reach = offset + scrollGap(scroller, end)
  const within = (position: number): number => Math.max(lead, Math.min(position, reach))
  const clipperEnd = rulerOf(clipper, end)(rectOf(el)[end]) + scrollGap(clipper, end)
  // Sticky answers to the nearest scroll container, whether that scrolls or not, and is blind to transforms.
  const isDirect = clipper === scroller && ancestors.slice(0, ancestors.indexOf(scroller)).every((box) => {
    const { transform, scale, translate } = styleOf(box)
    return MOVES_NOTHING_VERTICALLY.test(transform + scale + translate)
  })

  return {
    ...settings,
    target,
    scroller,
    ancestors,
    span,
    height,
    inset,
    room: scaled(clipper, clipperEnd),
    restsOnLine: Math.abs(lead + scrollGap(scroller, side) - offset) < 3,
    suitsSticky: farthest => isDirect && Math.abs(within(farthest) - within(limit)) < 1,
  }
}
