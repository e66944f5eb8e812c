import { adoptRule } from '../dom/adoptRule'
import { matches } from '../dom/findElement'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import type { SetStyles, Styles } from '../dom/overrideStyle'
import { jumpBy, pageOf, rulerOf } from '../dom/scrollers'
import { ancestorsOf, lengthOf, rectOf, windowOf } from '../dom/tree'
import type { AffixLayout } from './layout'

interface Padding {
  bars: Set<AffixLayout>
  setStyles: SetStyles
}

const PADDED = 'data-affix-padded'
const SPARED = 'data-affix-spared'
const INSTEAD = '--knack-affix-padding'
/** A rule, since Chromium scrolls to a control before any event tells of its focus. */
const SPARING = `@property ${INSTEAD} { syntax: '*'; inherits: false }
  [${PADDED}]:has([${SPARED}]:focus-within) { ${INSTEAD}: 0px }`

const paddings = new WeakMap<Element, Padding>()

/** Pads for the bar that reaches furthest at each side, and never by less than the user has. */
function apply(box: HTMLElement, { bars, setStyles }: Padding): void {
  setStyles()
  const styles: Styles = {}
  for (const side of new Set([...bars].map(bar => bar.side))) {
    const name = `scroll-padding-${side}`
    const reaches = [...bars].filter(bar => bar.side === side).map(bar => bar.offset + bar.height)
    styles[name] = `var(${INSTEAD}, ${Math.max(...reaches, lengthOf(box, name))}px)`
  }
  setStyles(styles)
  box.toggleAttribute(PADDED, bars.size > 0)
}

/**
 * The browser would scroll to bring the bar's own controls out from under the padding. So the padding is off for a
 * moment as the focus comes to one, and at each key in a field. It is on again for whatever a click or Enter goes to.
 */
function spareControls(el: HTMLElement): Stop {
  const win = windowOf(el)
  let frame = 0

  function spare(isOn: boolean): void {
    win.cancelAnimationFrame(frame)
    el.toggleAttribute(SPARED, isOn)
  }

  function spareBriefly(): void {
    spare(true)
    frame = win.requestAnimationFrame(() => {
      frame = win.requestAnimationFrame(() => spare(!el.matches(':focus-within')))
    })
  }

  function onKey({ key, target }: KeyboardEvent): void {
    if (key !== 'Enter' && target && matches(target, ':read-write')) spareBriefly()
    else spare(!el.matches(':focus-within'))
  }

  adoptRule(el, SPARING)
  spareBriefly()
  const stops = [
    listen(el, 'focusin focusout', spareBriefly),
    listen<KeyboardEvent>(el, 'keydown beforeinput', onKey, true),
    listen(el, 'click', () => spare(!el.matches(':focus-within')), true),
    () => spare(false),
  ]
  return () => stopAll(stops)
}

/** The browser goes to an address's fragment before any script has padded for it. */
function clearTarget(el: HTMLElement, { side, scroller, offset, height }: AffixLayout): void {
  const target = el.ownerDocument.querySelector(':target')
  if (side !== 'top' || !target || target.contains(el) || el.contains(target)) return
  const top = rulerOf(scroller, side)(rectOf(target).top) - lengthOf(target, 'scroll-margin-top')
  const isAtEdge = top > -1 && top < offset + 1 && ancestorsOf(target).includes(scroller)
  if (isAtEdge) jumpBy(scroller, true, top - offset - height)
}

/** Later on, a target at the edge is one that the user has scrolled there. */
const havePadded = new WeakSet<Element>()

/** Makes links, `scrollIntoView` and the focus land clear of a bar. */
export function padScroller(el: HTMLElement, layout: AffixLayout): Stop {
  const box = layout.scroller === pageOf(el) ? el.ownerDocument.documentElement : layout.scroller
  const padding = paddings.get(box) ?? { bars: new Set(), setStyles: overrideStyle(box) }
  const stops = [spareControls(el), () => padding.bars.delete(layout), () => apply(box, padding)]
  paddings.set(box, padding)
  padding.bars.add(layout)
  apply(box, padding)
  if (!havePadded.has(el)) clearTarget(el, layout)
  havePadded.add(el)
  return () => stopAll(stops)
}
