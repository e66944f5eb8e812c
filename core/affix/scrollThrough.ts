import { scrollGap, visibleSize } from '../dom/scrollers'
import type { AffixLayout } from './layout'

/** The line at which a bar shows its far end. Its offset, for a bar that fits or does not scroll through. */
export function farLineOf({ scrollThrough, scroller, offset, height }: AffixLayout): number {
  return scrollThrough ? Math.min(offset, visibleSize(scroller, true) - height) : offset
}

/** Returns the function that gives a tall bar's line now. It moves with the content, between the bar's two ends. */
export function createSlider(): (layout: AffixLayout, isAffixed: boolean) => number {
  let last: { line: number, scrolled: number } | undefined
  return (layout, isAffixed) => {
    const far = farLineOf(layout)
    if (far === layout.offset) return far
    const scrolled = scrollGap(layout.scroller, layout.side)
    const step = last ? scrolled - last.scrolled : 0
    // From its own place, a bar goes on with the content until its far end shows.
    const wanted = step > 0 && !isAffixed ? far : (last?.line ?? layout.offset) - step
    last = { line: Math.min(Math.max(wanted, far), layout.offset), scrolled }
    return last.line
  }
}
