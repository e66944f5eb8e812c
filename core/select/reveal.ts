import { findScroller, jumpBy, rulerOf, signOf } from '../dom/scrollers'
import { ancestorsOf, lengthOf, rectOf } from '../dom/tree'

/** `scrollIntoView()` would move the page too. */
function reveal(option: Element): void {
  const scroller = findScroller(ancestorsOf(option), true)
  if (!scroller) return
  for (const side of ['bottom', 'top'] as const) {
    const gap = rulerOf(scroller, side)(rectOf(option)[side])
      - lengthOf(scroller, `scroll-padding-${side}`) - lengthOf(option, `scroll-margin-${side}`)
    if (gap < 0) jumpBy(scroller, true, gap * signOf(side))
  }
}

const indexOf = (option: Element): number => Number(option.getAttribute('aria-posinset')) - 1

/** Scrolls a virtual list to where an option that it has not drawn should be, judging by those that it has. */
function approach(list: Element, index: number): void {
  const drawn = [...list.querySelectorAll('[aria-posinset]')].sort((a, b) => indexOf(a) - indexOf(b))
  const [first, last] = [drawn.at(0), drawn.at(-1)]
  const scroller = first && findScroller(ancestorsOf(first), true)
  if (!first || !last || !scroller) return
  const ruler = rulerOf(scroller, 'top')
  const top = ruler(rectOf(first).top)
  const pitch = (ruler(rectOf(last).bottom) - top) / (indexOf(last) - indexOf(first) + 1)
  const place = top + pitch * (index - indexOf(first))
  const beyond = index > indexOf(last) ? scroller.clientHeight - pitch : 0
  jumpBy(scroller, true, place - beyond)
}

/** Scrolls the active option into view, or with none, to the top. False if it is not drawn yet. */
export function revealActive(list: Element, index: number): boolean {
  const option = list.querySelector('[data-active]')
  if (option) reveal(option)
  else if (index < 0) jumpBy(list, true, -list.scrollTop)
  else approach(list, index)
  return !!option || index < 0
}
