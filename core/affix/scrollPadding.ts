import { adoptRule } from '../dom/adoptRule'
import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import type { SetStyles, Styles } from '../dom/overrideStyle'
import { pageOf } from '../dom/scrollers'
import { lengthOf } from './layout'
import type { AffixLayout } from './layout'

interface Padding {
  bars: Set<AffixLayout>
  setStyles: SetStyles
}

const MARK = 'data-affix-padding'
const REACH = '--knack-affix-reach'
/** Without it the browser would scroll to bring the bar's own controls out from under the padding. */
const EXEMPTION = `[${MARK}=top] * { scroll-margin-top: var(${REACH}) }
  [${MARK}=bottom] * { scroll-margin-bottom: var(${REACH}) }`

const paddings = new WeakMap<Element, Padding>()

/** Pads for the bar that reaches furthest at each side, and never by less than the user has. */
function apply(box: HTMLElement, { bars, setStyles }: Padding): void {
  setStyles()
  const styles: Styles = {}
  for (const { side, offset, height } of bars) {
    const name = `scroll-padding-${side}`
    styles[name] = `${Math.max(offset + height, parseFloat(String(styles[name])) || lengthOf(box, name))}px`
  }
  setStyles(styles)
}

/** Makes links, `scrollIntoView` and the focus land clear of a bar. */
export function padScroller(el: HTMLElement, layout: AffixLayout): Stop {
  const box = layout.scroller === pageOf(el) ? el.ownerDocument.documentElement : layout.scroller
  const padding = paddings.get(box) ?? { bars: new Set(), setStyles: overrideStyle(box) }
  const setOwn = overrideStyle(el)
  const stops = [() => padding.bars.delete(layout), () => apply(box, padding), setOwn, () => el.removeAttribute(MARK)]
  paddings.set(box, padding)
  padding.bars.add(layout)
  apply(box, padding)
  adoptRule(el, EXEMPTION)
  el.setAttribute(MARK, layout.side)
  setOwn({ [REACH]: `${-Math.max(lengthOf(box, `scroll-padding-${layout.side}`), layout.offset + layout.height)}px` })
  return () => stopAll(stops)
}
