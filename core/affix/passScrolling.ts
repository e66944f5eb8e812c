import type { Stop } from '../dom/listen'
import { isScrollContainer, jumpBy, scrollGap } from '../dom/scrollers'
import { isElement, styleOf } from '../dom/tree'

/** Pixels in a line of a wheel that counts in lines. */
const LINE = 16

/** The boxes that would scroll a bar if it were not fixed, along each axis, nearest first. */
export interface Panels {
  down: Element[]
  across: Element[]
}

function canScroll(box: Element, vertical: boolean, distance: number): boolean {
  const { overflowX, overflowY } = styleOf(box)
  const [back, on] = vertical ? ['top', 'bottom'] as const : ['left', 'right'] as const
  return /auto|scroll/.test(vertical ? overflowY : overflowX) && scrollGap(box, distance > 0 ? on : back) >= 1
}

/** Has the wheel and a finger over a fixed bar scroll its panels. The browser would go straight to the page. */
export function passScrolling(el: HTMLElement, { down, across }: Panels): Stop {
  const listening = new AbortController()
  const options = { passive: false, signal: listening.signal }
  let finger = { clientX: 0, clientY: 0 }

  function pass(event: Event, x: number, y: number, unitIn: (panel: Element) => number = () => 1): void {
    const vertical = Math.abs(y) >= Math.abs(x)
    const distance = vertical ? y : x
    const panel = (vertical ? down : across).find(box => canScroll(box, vertical, distance))
    if (event.defaultPrevented || !event.cancelable || distance === 0) return
    // Under a transformed ancestor the browser finds the panel by itself.
    if (!panel || panel.contains(el.offsetParent)) return
    const inside = event.composedPath().filter(isElement).filter(box => el.contains(box) && isScrollContainer(box))
    if (inside.some(box => canScroll(box, vertical, distance))) return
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
