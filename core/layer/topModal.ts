import { matches } from '../dom/findElement'
import { activeElementOf } from '../dom/focus'
import { ancestorsOf } from '../dom/tree'

/** Within `:is()`, a browser that lacks one of the two, as an iPhone does fullscreen, still knows the other. */
export function isModal(el: Element | null): boolean {
  return !!el && matches(el, ':is(dialog:modal, :fullscreen):not(html, body)')
}

/** The native modal dialog or fullscreen element that is on top, outside which the browser lets nothing be used. */
export function topModal(doc: Document): Element | undefined {
  const open = [doc.fullscreenElement, ...doc.querySelectorAll('dialog[open]')].filter(isModal)
  // No API lists the top layer in order. Its backdrop tells, and the focus finds a dialog in a shadow root.
  const witnesses = [open.length > 1 && doc.elementFromPoint(0, 0), activeElementOf(doc)]
  return witnesses.flatMap(el => el ? [el, ...ancestorsOf(el)] : []).find(isModal) ?? open.pop() ?? undefined
}
