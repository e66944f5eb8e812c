import { stopAll } from './listen'
import type { Stop } from './listen'
import { observeSize } from './observeSize'
import { overrideStyle } from './overrideStyle'
import type { SetStyles } from './overrideStyle'
import { styleOf } from './tree'

const UNCLIPPED = { 'overflow-x': 'visible', 'overflow-y': 'visible' }
const UNBOUND = { 'flex-shrink': 0, 'height': 'max-content', 'max-height': 'none', 'min-width': 'min-content' }

/** Whether an element is too small for its content. Popups do not count, as they would in `scrollHeight`. */
function isCramped(el: HTMLElement, setStyles: SetStyles): boolean {
  const { offsetWidth, offsetHeight, scrollWidth, clientWidth } = el
  setStyles(UNBOUND)
  const isTooLow = el.offsetHeight > offsetHeight
  const isTooNarrow = el.offsetWidth > offsetWidth && scrollWidth > clientWidth
  setStyles()
  return isTooLow || isTooNarrow
}

/** Lets scrollers clip only while their content needs it, so that a list which opens in them can hang out. */
export function scrollIfNeeded(elements: HTMLElement[]): Stop {
  const scrollers = elements.filter(el => styleOf(el).overflowY === 'auto')
    .map(el => ({ el, setStyles: overrideStyle(el) }))

  function update(): void {
    const offsets = scrollers.map(({ el }) => ({ el, top: el.scrollTop, left: el.scrollLeft }))
    for (const { setStyles } of scrollers) setStyles()
    const roomy = scrollers.filter(({ el, setStyles }) => !isCramped(el, setStyles))
    for (const { setStyles } of roomy) setStyles(UNCLIPPED)
    for (const { el, top, left } of offsets) el.scrollTo?.({ top, left, behavior: 'instant' })
  }

  update()
  const stops = scrollers.flatMap(({ el, setStyles }) => [observeSize(el, 'border-box', update), () => setStyles()])
  return () => stopAll(stops)
}
