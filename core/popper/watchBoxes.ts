import type { Stop } from '../dom/listen'
import { deferSizeReport } from '../dom/observeSize'
import { windowOf } from '../dom/tree'

export interface BoxWatcher {
  /** Call after resizing the popup: within the observer's own turn, that would raise a "ResizeObserver loop" error. */
  skipFrame: () => void
  stop: Stop
}

/** Reports a popup or its anchor being shown, hidden or resized. */
export function watchBoxes(popup: Element, anchor: Element | undefined, onChange: () => void): BoxWatcher {
  const win = windowOf(popup)
  // Not the shared observer, which reports after the frame: a popup that is shown must be placed before it is painted.
  const sizes = win.ResizeObserver && new win.ResizeObserver(onChange)
  // An inline anchor has no size to observe.
  const sightings = win.IntersectionObserver && new win.IntersectionObserver(onChange)
  const observeSize = (el: Element): void => sizes?.observe(el, { box: 'border-box' })
  let frame: number | undefined

  function cancelFrame(): void {
    if (frame !== undefined) win.cancelAnimationFrame(frame)
  }

  observeSize(popup)
  if (anchor) {
    observeSize(anchor)
    sightings?.observe(anchor)
  }

  return {
    skipFrame() {
      deferSizeReport(popup)
      sizes?.unobserve(popup)
      cancelFrame()
      frame = win.requestAnimationFrame(() => observeSize(popup))
    },
    stop() {
      sizes?.disconnect()
      sightings?.disconnect()
      cancelFrame()
    },
  }
}
