import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import type { Path, Stack } from './types'

/**
 * Enter presses a button by its `keypress`, which goes to wherever the focus is by then. This keeps a stroke that went
 * down outside a modal, and opened it, from pressing anything in it, however long it is held.
 */
export function cancelStrayEnter(stack: Stack, win: EventTarget): Stop {
  /** Empty for the stroke that opened the first entry. */
  let start: Path = []

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.repeat) start = event.composedPath()
  }

  function onKeyPress(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !event.isTrusted) return
    const path = event.composedPath()
    const modals = [...stack.layers].filter(entry => entry.isModal).flatMap(entry => entry.elements)
    if (modals.some(el => path.includes(el) && !start.includes(el))) event.preventDefault()
  }

  const stops = [listen(win, 'keydown', onKeyDown, true), listen(win, 'keypress', onKeyPress, true)]
  return () => stopAll(stops)
}
