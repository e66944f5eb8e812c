import { matches } from '../dom/findElement'
import { activeElementOf } from '../dom/focus'
import { ancestorsOf } from '../dom/tree'

/** The attribute of a dialog of ours that is modal by the stack's doing, and in the top layer as a popover. */
export const MODAL_MARK = 'data-knack-modal'

/** Within `:is()`, a browser that lacks one of the two, as an iPhone does fullscreen, still knows the other. */
const NATIVE = ':is(dialog:modal, :fullscreen):not(html, body)'
const ANY = `${NATIVE}, [${MODAL_MARK}]`

export function isModal(el: Element | null): boolean {
  return !!el && matches(el, ANY)
}

function topOf(doc: Document, selector: string): Element | undefined {
  const fits = (el: Element | null): el is Element => !!el && matches(el, selector)
  const open = [doc.fullscreenElement, ...doc.querySelectorAll('dialog[open]')].filter(fits)
  // No API lists the top layer in order. Its backdrop tells, and the focus finds a dialog in a shadow root.
  const corner = open.length > 1 ? doc.elementFromPoint(0, 0) : null
  const witnesses = [corner?.matches('[data-knack-shield]') ? corner.nextElementSibling : corner, activeElementOf(doc)]
  return witnesses.flatMap(el => el ? [el, ...ancestorsOf(el)] : []).find(fits) ?? open.at(-1)
}

/** The native modal dialog or fullscreen element that is on top, outside which the browser lets nothing be used. */
export const nativeModal = (doc: Document): Element | undefined => topOf(doc, NATIVE)

/** The modal that is on top in the top layer, native or ours. What is to show over it must be in the top layer too. */
export const topModal = (doc: Document): Element | undefined => topOf(doc, ANY)
