// A tooltip gives way to whatever else its reference opens.

import { guarded } from '../dom/guarded'
import type { Stop } from '../dom/listen'
import { stackIn } from '../stack/stack'

/** An accordion's button is expanded too, but has no popup. */
const EXPANDED = '[aria-expanded=true]:is([aria-haspopup], [role=combobox])'

/** Whether the reference says that a menu or list of its own is open. */
export const hasOpenMenu = (reference: Element): boolean =>
  reference.matches(EXPANDED) || !!reference.querySelector(EXPANDED)

/** Reports the reference saying so, whichever library the menu is from. */
export function watchMenu(reference: Element, onOpen: () => void, onError: (error: unknown) => void): Stop {
  const observer = new MutationObserver(guarded(() => hasOpenMenu(reference) && onOpen(), onError))
  observer.observe(reference, { subtree: true, attributeFilter: ['aria-expanded'] })
  return () => observer.disconnect()
}

/** Makes the test of whether something other than the popup or a message has come onto the stack since now. */
export function rivalTest(doc: Document): (popup?: Element) => boolean {
  const { entries } = stackIn(doc)
  const before = new Set(entries)
  return popup => [...entries].some(entry =>
    !before.has(entry) && entry.kind !== 'message' && !entry.elements.some(el => popup?.contains(el)))
}
