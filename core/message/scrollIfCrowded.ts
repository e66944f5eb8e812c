import type { Stop } from '../dom/listen'
import { observeSize } from '../dom/observeSize'
import { overrideStyle } from '../dom/overrideStyle'

/** What overflows at the start of a box cannot be scrolled to. */
const SCROLLING = { 'overflow-y': 'auto', 'justify-content': 'flex-start', 'scrollbar-width': 'none' }

/** The height from the far edge of one element to that of another. */
function spanOf(...ends: HTMLElement[]): number {
  return Math.max(...ends.map(el => el.offsetTop + el.offsetHeight)) - Math.min(...ends.map(el => el.offsetTop))
}

export interface Crowd {
  /** Takes note of messages that have come, gone or changed. */
  update: () => void
  stop: Stop
}

/** Lets a column of messages scroll while the window cannot hold them all. Else it would cut off their shadows. */
export function scrollIfCrowded(column: HTMLElement): Crowd {
  const setStyles = overrideStyle(column)
  let shown: Element | null = null

  function update(): void {
    const { firstElementChild: oldest, lastElementChild: newest } = column
    const hasSeveral = oldest instanceof HTMLElement && newest instanceof HTMLElement && oldest !== newest
    const isCrowded = hasSeveral && spanOf(oldest, newest) > column.clientHeight
    setStyles(isCrowded ? SCROLLING : undefined)
    // A column that grows upward scrolls by negative offsets.
    if (isCrowded && newest !== shown) {
      column.scrollTop = Math.sign(newest.offsetTop - oldest.offsetTop) * column.scrollHeight
    }
    shown = isCrowded ? newest : null
  }

  return { update, stop: observeSize(column, 'border-box', update) }
}
