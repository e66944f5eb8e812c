import { createSpacer } from '../dom/observeMutations'
import type { Styles } from '../dom/overrideStyle'
import { isScrollContainer, OPPOSITE, pageOf, scaleOf, signOf } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import type { Strategy, Wire } from './strategy'
import { isNear } from './strategy'

const PLACEMENT = ['margin', 'float', 'clear', 'order', 'gridArea', 'placeSelf', 'verticalAlign', 'flexGrow'] as const

/** Makes the placeholder take the room of a bar that is still in the flow. */
function shapeLike(placeholder: HTMLElement, el: HTMLElement): void {
  const own = styleOf(el)
  const { style } = placeholder
  style.cssText = `all:initial;display:${own.display.startsWith('inline') ? 'inline-' : ''}block;flex:none`
  for (const name of PLACEMENT) style[name] = own[name]
  // An empty box stands on the baseline, where the bar hangs below it. While it has no height, it shows where that is.
  if (own.display.startsWith('inline') && own.verticalAlign === 'baseline') {
    el.after(placeholder)
    style.verticalAlign = `${Math.min(0, rectOf(placeholder).bottom - rectOf(el).bottom) / scaleOf(el, true)}px`
  }
  style.height = `${rectOf(el).height / scaleOf(el, true)}px`
}

/**
 * Holds a bar that sticky cannot: fixed, with a placeholder in its place. Where leaving the flow would change
 * the bar (a table's row, collapsing margins) or let it show outside its panel, it is shifted in the flow instead.
 */
export function fallbackStrategy(el: HTMLElement, layout: AffixLayout, setStyles: (styles?: Styles) => void): Strategy {
  const { side, offset, zIndex, scroller, target, ancestors, span, height, inset, room } = layout
  const page = pageOf(el)
  const { display, width, height: ownHeight } = styleOf(el)
  const { offsetHeight } = el
  const isTablePart = display.startsWith('table-')
  const panels = scroller === page ? [] : ancestors.slice(ancestors.indexOf(scroller)).filter(isScrollContainer)
  const placeholder = createSpacer(el)
  placeholder.dataset.affixPlaceholder = ''
  let needsFlow = isTablePart
  let indent = 0

  const release = (): void => {
    placeholder.remove()
    setStyles()
  }

  const base = (position: string): Styles => ({ position, [OPPOSITE[side]]: 'auto', 'z-index': zIndex })
  const fixed: Styles = { ...base('fixed'), width, 'min-width': 0, 'right': 'auto' }

  function leaveFlow(): void {
    const before = rectOf(el)
    const around = [el.nextElementSibling, el.previousElementSibling, ...ancestors]
    const widths = (): string => `${around.map(box => box?.clientWidth)}`
    const widthsBefore = widths()
    shapeLike(placeholder, el)
    setStyles(fixed)
    el.after(placeholder)
    // Left to stretch where it can, since a set width would keep its column from narrowing.
    if (Math.abs(rectOf(placeholder).width - before.width) > 0.5) {
      Object.assign(placeholder.style, { width: `${before.width / scaleOf(el, false)}px`, flexGrow: 0 })
    }
    // Automatic margins in a grid read as 0, so the placeholder may stand elsewhere in its cell.
    indent = before.left - rectOf(placeholder).left
    // It was stretched by a grid or a flex row.
    if (el.offsetHeight < offsetHeight) fixed['min-height'] = ownHeight
    needsFlow = el.offsetHeight > offsetHeight || widths() !== widthsBefore
  }

  /** Steers by the result, which takes in margins, scaling and whichever ancestor contains the bar. */
  function moveTo(lead: number, styles: Styles, left?: number): number {
    let x = 0
    let y = 0
    for (let pass = 0; ; pass++) {
      // WebKit ignores relative positioning on a table's rows and their groups.
      const shift: Styles = pass && styleOf(el).position === 'static' ? { translate: `0 ${y * signOf(side)}px` } : { [side]: `${y}px` }
      setStyles({ ...styles, ...shift, ...left === undefined ? {} : { left: `${x}px` } })
      if (pass > 1) return y
      y += (lead - span(el)[0]) * scaleOf(scroller, true) / scaleOf(el, true)
      x += ((left ?? 0) - rectOf(el).left) / scaleOf(el, false)
    }
  }

  function wouldSpill(spot: Element, shift: number): boolean {
    const { top, bottom, left, right } = rectOf(spot)
    const down = shift * signOf(side) * scaleOf(scroller, true)
    return panels.map(rectOf).some(panel =>
      Math.max(panel.top - top - down, bottom + down - panel.bottom, panel.left - left, right - panel.right) > 1)
  }

  // Touching a line counts as being past it, and a place may come no further than the line itself.
  const wires: Wire[] = [[el, 'leading', offset], [placeholder, 'leading', offset - 1]]
  if (target) wires.push([target, 'trailing', offset + inset + height], [target, 'trailing', offset + inset])

  return {
    wires,
    release,
    place() {
      const spot = placeholder.isConnected ? placeholder : el
      if (spot === el) setStyles()
      const own = span(spot)[0]
      const limit = target ? span(target)[1] - inset - height : Infinity
      const lead = Math.max(own, Math.min(offset, limit))
      const shift = lead - own
      const isParked = lead < offset
      // A panel also moves with the page, which crosses no line.
      let mustFollow = scroller !== page || isNear(own - offset) || isNear(limit - offset) || isNear(limit + height - offset)

      const isHeldIn = isParked || wouldSpill(spot, shift)
      const staysInFlow = (): boolean => isTablePart || shift <= room && (needsFlow || isHeldIn)
      if (shift > 0 && spot === el && !staysInFlow()) leaveFlow()

      if (shift <= 0) {
        release()
      }
      else if (staysInFlow()) {
        release()
        moveTo(own + Math.min(shift, room), base('relative'))
        mustFollow ||= !isParked
      }
      else {
        const y = moveTo(lead, { ...fixed, [`margin-${side}`]: 0 }, rectOf(placeholder).left + indent)
        const isContained = !!el.offsetParent || Math.abs(y - offset) > 1
        mustFollow ||= isContained || isParked || ancestors.some(box =>
          box.scrollWidth > box.clientWidth && (box === page || /auto|scroll/.test(styleOf(box).overflowX)))
      }
      // Observers see only frames: were the line crossed back before the next, they would see no change.
      mustFollow ||= placeholder.isConnected === (spot === el)
      return [own < offset - 0.5 && lead + height >= offset, mustFollow]
    },
  }
}
