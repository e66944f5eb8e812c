import type { SetStyles, Styles } from '../dom/overrideStyle'
import { scaleOf, signOf } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'
import type { AffixLayout } from './layout'

export interface Destination {
  /** Where the leading edge belongs. */
  lead: number
  /** Where the left edge belongs on screen. Without it, the bar is not moved sideways. */
  left?: number
  /** How the bar is positioned. */
  styles: Styles
}

/** The second makes up for what the first has rounded. */
const CORRECTIONS = 2

/**
 * Moves a bar, steering by the result, which takes in margins, scaling and whichever ancestor contains it.
 * Returns the inset that brought it there.
 */
export function steer(
  el: HTMLElement,
  { side, scroller, span }: AffixLayout,
  setStyles: SetStyles,
  { lead, left, styles }: Destination,
): number {
  let x = 0
  let y = 0
  const byInset = (): Styles => styles.position === 'sticky' ? {} : { [side]: `${y}px` }
  const byTranslation = (): Styles => ({ translate: `0 ${y * signOf(side)}px` })
  const sideways = (): Styles => left === undefined ? {} : { left: `${x}px` }

  setStyles({ ...styles, ...byInset(), ...sideways() })
  for (let pass = 0; pass < CORRECTIONS; pass++) {
    y += (lead - span(el).lead) * scaleOf(scroller, true) / scaleOf(el, true)
    if (left !== undefined) x += (left - rectOf(el).left) / scaleOf(el, false)
    // WebKit ignores relative positioning on a table's rows and their groups, and a frozen column stays sticky.
    const shift = /static|sticky/.test(styleOf(el).position) ? byTranslation() : byInset()
    setStyles({ ...styles, ...shift, ...sideways() })
  }
  return y
}
