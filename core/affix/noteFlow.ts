import { isSameList } from '../data/isSameList'
import { rectOf } from '../dom/tree'

/**
 * Notes the layout around a bar, and returns the test of whether that has changed since. A placeholder cannot stand
 * in for a bar that sets its column's width, or that a rule such as `nav + main` or `:nth-child` counts on.
 */
export function noteFlow(el: HTMLElement, ancestors: HTMLElement[]): () => boolean {
  const siblings = [el.previousElementSibling, el.nextElementSibling].filter(box => !!box)
  const widths = (): number[] => [...siblings, ...ancestors].map(box => box.clientWidth)
  function heights(): number[] {
    const parent = rectOf(ancestors[0])
    const shown = siblings.map(rectOf).filter(({ height }) => height > 0)
    return [parent.height, ...shown.flatMap(({ top, height }) => [top - parent.top, height])]
  }
  const before = { widths: widths(), heights: heights() }
  return () => !isSameList(widths(), before.widths)
    || heights().some((length, index) => Math.abs(length - before.heights[index]) > 1)
}
