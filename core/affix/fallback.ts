import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { noteScroll } from '../dom/noteScroll'
import type { SetStyles, Styles } from '../dom/overrideStyle'
import { isScrollContainer, OPPOSITE, pageOf, rangeOf, scaleOf, signOf } from '../dom/scrollers'
import { lengthOf, rectOf, styleOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import { noteFlow } from './noteFlow'
import { shiftablePosition } from './ownPosition'
import { passScrolling } from './passScrolling'
import { createPlaceholder, matchWidth, shapeLike } from './placeholder'
import { clipWidened, sideClipFor } from './sideClip'
import { steer } from './steer'
import { isNear } from './strategy'
import type { Placement, Strategy, Wire } from './strategy'

const PADDINGS = ['padding-top', 'padding-right', 'padding-bottom', 'padding-left']

function wiresFor(el: Element, placeholder: Element, { offset, target, inset, height }: AffixLayout): Wire[] {
  const wires: Wire[] = [
    { el, edge: 'leading', distance: offset },
    // Touching a line counts as being past it, and a place may come no further than the line itself.
    { el: placeholder, edge: 'leading', distance: offset - 1 },
  ]
  if (target) {
    wires.push(
      { el: target, edge: 'trailing', distance: offset + inset + height },
      { el: target, edge: 'trailing', distance: offset + inset },
    )
  }
  return wires
}

function scrollsSideways(box: Element): boolean {
  return box.scrollWidth > box.clientWidth && (box === pageOf(box) || /auto|scroll/.test(styleOf(box).overflowX))
}

/** Whether a box would show outside any of the panels, were it moved down by so many pixels. */
function wouldSpill(box: Element, down: number, panels: Element[]): boolean {
  const { top, bottom, left, right } = rectOf(box)
  return panels.map(rectOf).some(panel =>
    Math.max(panel.top - top - down, bottom + down - panel.bottom, panel.left - left, right - panel.right) > 1)
}

/**
 * Holds a bar that sticky cannot: fixed, with a placeholder in its place. Where leaving the flow would change
 * the bar (a table's row, collapsing margins) or let it show outside its panel, it is shifted in the flow instead.
 */
export function fallbackStrategy(el: HTMLElement, layout: AffixLayout, setStyles: SetStyles): Strategy {
  const { side, offset, zIndex, scroller, target, ancestors, span, height, inset, room } = layout
  const { display, width, height: ownHeight } = styleOf(el)
  const { offsetHeight } = el
  const isTablePart = display.startsWith('table-')
  const isInPanel = scroller !== pageOf(el)
  const panels = isInPanel ? ancestors.slice(ancestors.indexOf(scroller)).filter(isScrollContainer) : []
  const placeholder = createPlaceholder(el)
  const shifted: Styles = { 'position': shiftablePosition(el), [OPPOSITE[side]]: 'auto', 'z-index': zIndex }
  const fixed: Styles = { ...shifted, 'position': 'fixed', width, 'min-width': 0, 'max-width': 'none', 'right': 'auto' }
  // An absolute bar may have its height from its two insets, and its left from its place in the flow.
  if (shifted.position === 'absolute') Object.assign(shifted, { 'min-height': ownHeight, 'left': styleOf(el).left })
  const whileFixed: Stop[] = []
  /** Leaving the flow was tried, and changed the bar or its neighbours. */
  let needsFlow = false
  let indent = 0

  function release(): void {
    stopAll(whileFixed)
    placeholder.remove()
    setStyles()
  }

  function leaveFlow(): void {
    // Until the placeholder has its width, a box may be too narrow to stay scrolled.
    const scrollBack = noteScroll(ancestors)
    const before = rectOf(el)
    const fitting = ancestors.filter(box => rangeOf(box, false) <= 0)
    const hasFlowChanged = noteFlow(el, ancestors)
    const paddings = PADDINGS.map(name => lengthOf(el, name))
    shapeLike(placeholder, el)
    setStyles(fixed)
    el.after(placeholder)
    // A percentage would now count from the window. The others are left to a style of `data-affixed`.
    for (const [index, name] of PADDINGS.entries()) {
      if (lengthOf(el, name) !== paddings[index]) fixed[name] = `${paddings[index]}px`
    }
    setStyles(fixed)
    const strips = ancestors.filter(box => box !== pageOf(el) && scrollsSideways(box))
    if (isInPanel || strips.length > 0) whileFixed.push(passScrolling(el, { down: panels, across: strips }))
    matchWidth(placeholder, el, before.width)
    // Before the bar, it is out of the way of a rule such as `nav + main`.
    if (hasFlowChanged()) {
      el.before(placeholder)
      if (hasFlowChanged()) el.after(placeholder)
    }
    scrollBack()
    // Automatic margins in a grid read as 0, so the placeholder may stand elsewhere in its cell.
    indent = before.left - rectOf(placeholder).left
    if (sideClipFor(placeholder)) whileFixed.push(clipWidened(fitting))
    // It was stretched by a grid or a flex row.
    if (el.offsetHeight < offsetHeight) fixed['min-height'] = ownHeight
    needsFlow = el.offsetHeight > offsetHeight || hasFlowChanged()
  }

  /** Returns whether the bar stays there by itself, whatever scrolls. */
  function fixAt(lead: number): boolean {
    const left = rectOf(placeholder).left + indent
    const styles = { ...fixed, ...sideClipFor(placeholder), [`margin-${side}`]: 0 }
    const used = steer(el, layout, setStyles, { lead, left, styles })
    const isContained = !!el.offsetParent || Math.abs(used - offset) > 1
    return !isContained && lead >= offset && !ancestors.some(scrollsSideways)
  }

  /** Takes the bar from its `own` place, which `spot` holds, to `lead`. Returns whether it stays there by itself. */
  function move(spot: Element, own: number, lead: number): boolean {
    const shift = lead - own
    if (shift <= 0) {
      release()
      return true
    }
    const isParked = lead < offset
    const isHeldIn = isParked || wouldSpill(spot, shift * signOf(side) * scaleOf(scroller, true), panels)
    const staysInFlow = (): boolean => isTablePart || (shift <= room && (needsFlow || isHeldIn))
    // Only trying tells whether it needs the flow, so the question is asked twice.
    if (spot === el && !staysInFlow()) leaveFlow()
    if (!staysInFlow()) return fixAt(lead)

    release()
    steer(el, layout, setStyles, { lead: own + Math.min(shift, room), styles: shifted })
    return isParked
  }

  function place(line: number): Placement {
    const wasFixed = placeholder.isConnected
    if (!wasFixed) setStyles()
    const spot = wasFixed ? placeholder : el
    const own = span(spot).lead
    const limit = target ? span(target).trail - inset - height : Infinity
    const lead = Math.max(own, Math.min(line, limit))
    const staysPut = move(spot, own, lead)

    const isNearLine = [own, limit, limit + height].some(position => isNear(position - offset))
    // Observers see only frames: were the line crossed back before the next, they would see no change.
    const hasSwitched = placeholder.isConnected !== wasFixed
    return {
      isAffixed: own < line - 0.5 && lead + height >= offset,
      // A panel also moves with the page, which crosses no line.
      mustFollow: isInPanel || layout.canBeHidden || isNearLine || hasSwitched || !staysPut,
    }
  }

  return { wires: wiresFor(el, placeholder, layout), place, release }
}
