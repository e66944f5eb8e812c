import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { isScrolledInside, isVertical, scrollEventsOf, signOf } from '../dom/scrollers'
import { ancestorsOf } from '../dom/tree'
import type { Edge } from './edge'

/** Pixels that a finger must travel. */
const SWIPE = 30

const KEYS_TOWARDS = {
  top: ['ArrowUp', 'PageUp', 'Home'],
  bottom: ['ArrowDown', 'PageDown', 'End'],
  left: ['ArrowLeft'],
  right: ['ArrowRight'],
}

/** Whether an event is meant for a dialog that has opened over a list. */
function isOverList(event: Event, list: Element): boolean {
  const around: EventTarget[] = [list, ...ancestorsOf(list)]
  return around.some(box => matches(box, '[inert]'))
    || event.composedPath().some(node => matches(node, 'dialog, [role=dialog]') && !around.includes(node))
}

/** Reports the wheel, a finger or a key pushing towards the edge: before any scroll, and where none can follow. */
export function watchPushes({ list, scroller, side }: Edge, onPush: () => void): Stop {
  const vertical = isVertical(side)
  const listening = new AbortController()
  let fingerFrom = NaN

  function on<E extends Event>(type: string, listener: (event: E) => void): void {
    const options = { passive: true, signal: listening.signal }
    scrollEventsOf(scroller).addEventListener(type, listener as EventListener, options)
  }

  const fingerAt = ({ touches: [finger] }: TouchEvent): number => vertical ? finger.clientY : finger.clientX

  function push(event: Event, distance: number): void {
    if (distance * signOf(side) < 0 && !isScrolledInside(scroller, event, side) && !isOverList(event, list)) onPush()
  }

  on<WheelEvent>('wheel', event => event.ctrlKey || push(event, vertical ? event.deltaY : event.deltaX))
  on<KeyboardEvent>('keydown', (event) => {
    const isTaken = event.defaultPrevented || matches(event.composedPath()[0], 'input, select, :read-write')
    if (!isTaken && KEYS_TOWARDS[side].includes(event.key)) push(event, -signOf(side))
  })
  on<TouchEvent>('touchstart', (event) => {
    fingerFrom = fingerAt(event)
  })
  on<TouchEvent>('touchmove', (event) => {
    const distance = fingerFrom - fingerAt(event)
    if (Math.abs(distance) >= SWIPE) push(event, distance)
  })
  return () => listening.abort()
}
