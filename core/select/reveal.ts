import { findScroller, rulerOf, signOf } from '../dom/scrollers'
import { ancestorsOf, rectOf } from '../dom/tree'

/** Scrolls the active option into view, or with none, to the top. `scrollIntoView()` would move the page too. */
export function revealActive(list: Element): void {
  const option = list.querySelector('[data-active]')
  const scroller = option && findScroller(ancestorsOf(option), true)
  if (!option) list.scrollTop = 0
  if (!scroller) return
  for (const side of ['bottom', 'top'] as const) {
    const gap = rulerOf(scroller, side)(rectOf(option)[side])
    if (gap < 0) scroller.scrollBy({ top: gap * signOf(side), behavior: 'instant' })
  }
}
