import { isComposing } from '../dom/keys'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { isElement } from '../dom/tree'

/** The longest pause, in milliseconds, between the two strokes of a double tap. Nobody reads a question in it. */
const DOUBLE_TAP = 200

/** Keeps the rest of a gesture that began elsewhere, such as the one that opened a dialog, from acting in it. */
export function ignoreLeftovers(dialog: Element): Stop {
  let isOwnKey = false
  let isOwnClick = false
  let deafUntil = 0

  function swallow(event: Event): void {
    event.preventDefault()
    event.stopPropagation()
  }

  const stops = [
    // A button is pressed by Enter's `keypress` and Space's `keyup`, which go to wherever the focus is by then.
    listen<KeyboardEvent>(dialog, 'keydown keypress keyup input', (event) => {
      const { type, key, repeat, timeStamp } = event
      const isEnter = key === 'Enter'
      if (type === 'keydown' && !repeat) isOwnKey = !isEnter || timeStamp > deafUntil
      if (!isEnter) deafUntil = 0
      else if (type === 'keyup' && !isOwnKey) deafUntil = timeStamp + DOUBLE_TAP
      const isInTextarea = isElement(event.target) && event.target.matches('textarea')
      const isStray = isEnter && !isInTextarea && (repeat || isComposing(event))
      if (isStray || !isOwnKey && (isEnter || key === ' ')) swallow(event)
    }, true),
    listen<MouseEvent>(dialog, 'mousedown click', (event) => {
      if (event.detail === 1) isOwnClick = true
      if (event.detail > 1 && !isOwnClick) swallow(event)
    }, true),
    // What closes a dialog above this one must not go on here.
    listen<FocusEvent>(dialog, 'focusout', ({ relatedTarget }) => {
      if (!isElement(relatedTarget) || dialog.contains(relatedTarget)) return
      isOwnKey = false
      isOwnClick = false
    }),
  ]
  return () => stopAll(stops)
}
