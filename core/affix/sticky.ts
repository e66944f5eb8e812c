import type { SetStyles, Styles } from '../dom/overrideStyle'
import { OPPOSITE, pageOf, scrollGap } from '../dom/scrollers'
import { lengthOf, styleOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import type { AffixLayout } from './layout'
import { isNear } from './strategy'
import type { Strategy, Wire } from './strategy'

/** Pixels from the line, beyond all rounding. */
const CLEAR = 4

export function stickyStyles({ side, scroller, zIndex, zoom }: AffixLayout, offset: number): Styles {
  // Sticky counts from the scroller's padding, and we from its visible edge.
  const padding = scroller === pageOf(scroller) ? 0 : lengthOf(scroller, `padding-${side}`)
  const inset = (offset - padding) / zoom
  return { 'position': 'sticky', [side]: `${inset}px`, [OPPOSITE[side]]: 'auto', 'z-index': zIndex }
}

/** Whether sticky puts a bar where it is told to, halfway along its travel. In a scaled scroller WebKit does not. */
export function isStickyExact(el: HTMLElement, layout: AffixLayout, setStyles: SetStyles): boolean {
  const farthest = layout.span(el).lead
  setStyles()
  const halfway = (layout.span(el).lead + farthest) / 2
  setStyles(stickyStyles(layout, halfway))
  return Math.abs(layout.span(el).lead - halfway) < 1
}

function scrollsAlong(box: Element): boolean {
  return hasBox(box) && !/sticky|fixed/.test(styleOf(box).position)
}

function wiresFor(el: HTMLElement, { side, offset, scroller, target, span, restsOnLine }: AffixLayout): Wire[] {
  const wires: Wire[] = [
    { el, edge: 'leading', distance: offset + 2 },
    target ? { el, edge: 'trailing', distance: offset } : { el, edge: 'leading', distance: offset - 2 },
  ]
  // A bar that rests on the line does not move as it sticks, so something that scrolls must give the news.
  const companion = restsOnLine ? [...scroller.children].find(scrollsAlong) : undefined
  if (companion) {
    wires.push({ el: companion, edge: 'leading', distance: span(companion).lead + scrollGap(scroller, side) - 1 })
  }
  return wires
}

/** The browser holds the bar; this only works out the state. */
export function stickyStrategy(
  el: HTMLElement, layout: AffixLayout, setStyles: SetStyles, remeasure: () => void,
): Strategy {
  const { side, scroller, target, span, restsOnLine } = layout
  const start = span(el).lead
  const wires = wiresFor(el, layout)
  let heldAt = layout.offset

  /** Clear of the line, a bar can only come back the way it went. */
  function wiresAt(lead: number, trail: number): Wire[] {
    if (restsOnLine) return wires
    if (lead > heldAt + CLEAR) return wires.slice(0, 1)
    return target && trail < heldAt - CLEAR ? wires.slice(1) : wires
  }

  return {
    wires,
    place(line) {
      if (line !== heldAt) setStyles(stickyStyles(layout, line))
      heldAt = line
      const { lead, trail } = span(el)
      const scrolled = restsOnLine ? scrollGap(scroller, side) : Infinity
      // The content outgrew the parent since it was measured, and the bar has run out of travel.
      if (!target && lead < Math.min(line, start) - 1.5) remeasure()
      return {
        isAffixed: lead < line + 0.5 && trail >= layout.offset && scrolled > 0.5,
        mustFollow: isNear(lead - line - 2) || isNear(trail - line) || isNear(scrolled - 1),
        wires: wiresAt(lead, trail),
      }
    },
  }
}
