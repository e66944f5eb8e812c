import type { Stop } from '../dom/listen'
import { isScrollContainer, scrollGap } from '../dom/scrollers'
import { isElement, styleOf } from '../dom/tree'

/** Pixels in a line of a wheel that counts in lines. */
const LINE = 16

function canScroll(box: Element, down: number): boolean {
  return /auto|scroll/.test(styleOf(box).overflowY) && scrollGap(box, down > 0 ? 'bottom' : 'top') >= 1
}

/** Has the wheel and a finger over a fixed bar scroll its panels. The browser would go straight to the page. */
export function passScrolling(el: HTMLElement, panels: Element[]): Stop {
  const listening = new AbortController()
  const options = { passive: false, signal: listening.signal }
  let fingerAt = 0

  function pass(event: Event, down: number): void {
    // Under a transformed ancestor the browser finds the panel by itself.
    if (event.defaultPrevented || !event.cancelable || down === 0 || panels[0].contains(el.offsetParent)) return
    const inside = event.composedPath().filter(isElement).filter(box => el.contains(box) && isScrollContainer(box))
    const panel = panels.find(box => canScroll(box, down))
    if (!panel || inside.some(box => canScroll(box, down))) return
    event.preventDefault()
    panel.scrollBy({ top: down, behavior: 'instant' })
  }

  el.addEventListener('wheel', (event) => {
    const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event
    if (ctrlKey || shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) return
    pass(event, deltaY * [1, LINE, panels[0].clientHeight][deltaMode])
  }, options)
  el.addEventListener('touchstart', ({ touches }) => {
    fingerAt = touches[0].clientY
  }, { ...options, passive: true })
  el.addEventListener('touchmove', (event) => {
    const [{ clientY }, second] = event.touches
    if (!second) pass(event, fingerAt - clientY)
    fingerAt = clientY
  }, options)
  return () => listening.abort()
}
