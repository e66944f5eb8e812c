import { activeElementOf } from '../dom/focus'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { relayEscape } from './frameEscape'
import type { Stack } from './types'

/** No event tells of a move from one iframe to another, so while one has the focus we look this often. */
const LOOK_EVERY = 100

/** What has the focus in another window: an iframe of the document, or something in the page around it. */
function focusedElsewhere(doc: Document): Element | undefined {
  const active = activeElementOf(doc)
  if (active?.localName === 'iframe') return active
  // A page of another origin cannot be seen, so going there is like a switch of tab.
  const around = doc.defaultView?.frameElement?.ownerDocument
  if (around?.hasFocus() && !doc.hasFocus()) return activeElementOf(around) ?? undefined
}

function hasPopOut(doc: Document): boolean {
  const win: (Window & { documentPictureInPicture?: { window: Window | null } }) | null = doc.defaultView
  return !!win?.documentPictureInPicture?.window && !doc.hasFocus()
}

/** No event tells of an element being moved into another window. It matters once the user has gone there. */
function followMoved(stack: Stack, entered: Element | undefined, event: Event): void {
  for (const entry of [...stack.entries]) {
    if (!entry.follow || entry.elements[0].ownerDocument === stack.doc) continue
    entry.follow()
    if (entered && !entry.elements.some(el => el.matches(':hover, :focus-within'))) entry.ask('outside', event)
  }
}

/** All that a page learns of a click in another frame is that the focus went there. */
export function watchFrames(stack: Stack, report: (target: Element, event: Event) => void): Stop {
  const { doc } = stack
  const relays: Stop[] = []
  let timer: ReturnType<typeof setTimeout> | undefined

  function look(event: Event, last?: Element): void {
    const target = focusedElsewhere(doc)
    // Anew each time, since the frame may have loaded another page.
    stopAll(relays)
    if (target?.ownerDocument === doc) relays.push(relayEscape(stack, target))
    // A picture-in-picture window gets its content after it has taken the focus.
    if (target?.ownerDocument === doc || hasPopOut(doc)) timer = setTimeout(() => look(event, target), LOOK_EVERY)
    followMoved(stack, target, event)
    if (target && target !== last) report(target, event)
  }

  function onBlur(event: Event): void {
    clearTimeout(timer)
    // Firefox names the iframe as active only after the event.
    timer = setTimeout(() => look(event))
  }

  const stops = [listen(doc.defaultView ?? doc, 'blur', onBlur), () => clearTimeout(timer), () => stopAll(relays)]
  return () => stopAll(stops)
}
