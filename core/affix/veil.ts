// A bar that its own state takes out of the layout could not be measured, and would be released and pinned for ever.

import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import { styleOf } from '../dom/tree'

export interface Veil {
  /** If the bar has `display: none`, makes it invisible instead, with the `display` that it had before. */
  draw: (display: string) => void
  /** Lifts the veil of a bar that the user shows again. */
  review: () => void
  lift: Stop
}

export function createVeil(el: HTMLElement): Veil {
  const setStyles = overrideStyle(el)
  let drawnWith: string | undefined

  function lift(): void {
    drawnWith = undefined
    setStyles()
  }

  function draw(display: string): void {
    lift()
    if (styleOf(el).display !== 'none') return
    drawnWith = display
    setStyles({ display, visibility: 'hidden' })
  }

  return { draw, lift, review: () => drawnWith && draw(drawnWith) }
}
