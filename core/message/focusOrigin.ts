import { activeElementOf } from '../dom/focus'
import { isElement } from '../dom/tree'
import { originAt } from '../layer/origin'
import type { Origin } from '../layer/origin'
import { focusNearest } from '../layer/returnFocus'

export const MESSAGE = '[data-knack-message]'

/** Where the focus was before it entered the messages. */
let origin: Origin | undefined

/** Notes an element that has or had the focus, unless it is a message's own. */
export function noteOrigin(el: EventTarget | null = activeElementOf(document)): void {
  if (!isElement(el) || el === document.body || el.closest(MESSAGE)) return
  // From outside a shadow root, an event names only its host.
  if (el.shadowRoot && origin?.line.some(({ box }) => box === el)) return
  origin = originAt(el)
}

export function forgetOrigin(): void {
  origin = undefined
}

/** Takes the focus out of the messages: to where it came from, else to the nearest place that can be used. */
export function returnFocus(): void {
  focusNearest(document, origin, el => !!el.closest(MESSAGE))
}
