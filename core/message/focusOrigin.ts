import { activeElementOf } from '../dom/focus'
import { ancestorsOf, isElement } from '../dom/tree'
import { focusFirst, tabStopsOf } from '../layer/holdFocus'
import { topModal } from '../layer/topModal'

export const MESSAGE = '[data-knack-message]'

/** Where the focus was before it entered the messages, then what lay around that, nearest first. */
let trail: Element[] = []

/** Notes an element that has or had the focus, unless it is a message's own. */
export function noteOrigin(el: EventTarget | null = activeElementOf(document)): void {
  if (!isElement(el) || el === document.body || el.closest(MESSAGE)) return
  // From outside a shadow root, an event names only its host.
  if (el.shadowRoot && trail.length > 0 && ancestorsOf(trail[0]).some(box => box === el)) return
  trail = [el, ...ancestorsOf(el)]
    .flatMap(box => [box, box.nextElementSibling, box.previousElementSibling]).filter(isElement)
}

export function forgetOrigin(): void {
  trail = []
}

function focusIn(place: Element): boolean {
  const stops = [...tabStopsOf(place), place].filter(el => !el.closest(MESSAGE))
  return focusFirst(stops, { preventScroll: true })
}

/** Takes the focus out of the messages: to where it came from, else to the nearest place that can be used. */
export function returnFocus(): void {
  if (focusFirst(trail.slice(0, 1), { preventScroll: true })) return
  // A click from nowhere leaves nothing to go back to, and must not land in the page's first field.
  const modal = trail.some(focusIn) ? undefined : topModal(document)
  if (modal) focusIn(modal)
}
