import type { Stop } from '../dom/listen'
import { canScrollTo, isScrolledInside, jumpBy } from '../dom/scrollers'
import type { Side } from '../dom/scrollers'

/** Pixels in a line of a wheel that counts in lines. */
const LINE = 16

/** The boxes that would scroll a bar if it were not fixed, along each axis, nearest first. */
export interface Panels {
  down: Element[]
  across: Element[]
}

function sideOf(vertical: boolean, distance: number): Side {
  if (vertical) return distance > 0 ? 'bottom' : 'top'
  return distance > 0 ? 'right' : 'left'
}

/** Has the wheel and a finger over a fixed bar scroll its panels. The browser would go straight to the page. */
export function passScrolling(el: HTMLElement, { down, across }: Panels): Stop {
  const listening = new AbortController()
  const options = { passive: false, signal: listening.signal }
  let finger = { clientX: 0, clientY: 0 }

  function pass(event: Event, x: number, y: number, unitIn: (panel: Element) => number = () => 1): void {
    const vertical = Math.abs(y) >= Math.abs(x)
    const distance = vertical ? y : x
    const side = sideOf(vertical, distance)
    const panel = (vertical ? down : across).find(box => canScrollTo(box, side))
    if (event.defaultPrevented || !event.cancelable || distance === 0) return
    // Under a transformed ancestor the browser finds the panel by itself.
    if (!panel || panel.contains(el.offsetParent) || isScrolledInside(panel, event, side)) return
    event.preventDefault()
    jumpBy(panel, vertical, distance * unitIn(panel))
  }

  el.addEventListener('wheel', (event) => {
    const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event
    const [x, y] = shiftKey ? [deltaX || deltaY, 0] : [deltaX, deltaY]
    if (!ctrlKey) pass(event, x, y, panel => [1, LINE, panel.clientHeight][deltaMode])
  }, options)
  el.addEventListener('touchstart', ({ touches: [{ clientX, clientY }] }) => {
    finger = { clientX, clientY }
  }, { ...options, passive: true })
  el.addEventListener('touchmove', (event) => {
    const [{ clientX, clientY }, second] = event.touches
    if (!second) pass(event, finger.clientX - clientX, finger.clientY - clientY)
    finger = { clientX, clientY }
  }, options)
  return () => listening.abort()
}
