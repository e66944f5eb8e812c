import { isComposing } from '../dom/keys'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf, windowOf } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { pathOf, throughPortals } from './paths'
import { DIALOG, isFloating } from './strangers'
import type { Stack } from './types'

function hasSomethingOpen(doc: Document): boolean {
  const candidates = [...doc.querySelectorAll(`${DIALOG}, dialog, [popover], [role=menu], [role=listbox]`)]
  return candidates.some(el => isVisible(el) && [el, ...ancestorsOf(el)].some(isFloating))
}

/** Keys do not leave an iframe. An Escape that one of our origin has no use for goes on to the entry around it. */
export function relayEscape(stack: Stack, frame: Element & Partial<HTMLIFrameElement>): Stop {
  const doc = frame.contentDocument
  if (!doc?.defaultView) return () => {}
  return listen<KeyboardEvent>(doc.defaultView, 'keydown', (event) => {
    const { key, repeat, defaultPrevented } = event
    if (key !== 'Escape' || defaultPrevented || isComposing(event) || hasSomethingOpen(doc)) return
    const around = throughPortals(pathOf(frame), stack.entries)
    if (![...stack.entries].some(({ wants, elements }) => wants.escape && elements.some(el => around.has(el)))) return
    const init = { key, repeat, bubbles: true, cancelable: true, composed: true }
    frame.dispatchEvent(new (windowOf(frame).KeyboardEvent)('keydown', init))
  })
}
