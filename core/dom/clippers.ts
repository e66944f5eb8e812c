import { isScrollContainer, pageOf } from './scrollers'
import { ancestorsOf, styleOf } from './tree'

/** The boxes that cut an element off along an axis, from itself outward to the page. */
export function clippersAlong(el: HTMLElement, vertical: boolean): HTMLElement[] {
  const clippers: HTMLElement[] = []
  /** What is out of the flow escapes all boxes up to this one. */
  let holder: Element | null | undefined
  for (const box of [el, ...ancestorsOf(el)]) {
    if (holder !== undefined && box !== holder) continue
    const { position, overflowX, overflowY } = styleOf(box)
    const isClipped = (vertical ? overflowY : overflowX) === 'clip' && !box.matches('html, body')
    if (isClipped || isScrollContainer(box)) clippers.push(box)
    holder = /fixed|absolute/.test(position) ? box.offsetParent : undefined
  }
  return [...clippers, pageOf(el)]
}
