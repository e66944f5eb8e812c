import { matches } from '../dom/findElement'
import { activeElementOf, focusBox, focusFirst } from '../dom/focus'
import { gapBefore, stopsFrom, tabStopsOf } from '../dom/tabStops'
import type { Gap } from '../dom/tabStops'
import { ancestorsOf } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { pressedButton } from '../stack/opener'
import { topModalEntry } from '../stack/order'
import { pathOf } from '../stack/paths'
import { stackIn } from '../stack/stack'
import { DIALOG, isPaintedAbove } from '../stack/strangers'
import { nativeModal } from './topModal'

/** What opens and closes, whoever made it. */
const SURFACE = `${DIALOG}, dialog, [popover], [role=dialog], [role=alertdialog], [role=menu], [role=listbox]`
const STILL = { preventScroll: true }

/** An element that the focus goes back to, with enough of its surroundings to find its place once it has gone. */
interface Origin {
  el: Element
  /** It and its ancestors, nearest first. */
  line: { box: Element, next: Element | null, gap?: Gap }[]
  /** The menu or dialog that it is in. */
  surface?: Element
  /** Where that was opened from. */
  outer?: Origin
}

/** The origins of all that is open, lowest first. */
const origins = new Set<Origin>()

/** The button that names a menu as its own, or that the menu is named after. */
function ownerOf(surface: Element): Element | undefined {
  const root = surface.getRootNode() as ParentNode
  const owns = (button: Element): boolean => (!!surface.id && button.getAttribute('aria-controls') === surface.id)
    || (!!button.id && button.id === surface.getAttribute('aria-labelledby'))
  const buttons = [...root.querySelectorAll('[aria-haspopup], [aria-expanded]')]
  return buttons.find(button => owns(button) && !surface.contains(button))
}

function originAt(el: Element, depth = 0): Origin {
  const boxes = [el, ...ancestorsOf(el)]
  const layers = [...stackIn(el.ownerDocument).layers].flatMap(entry => entry.elements)
  const surface = boxes.find(box => layers.includes(box) || matches(box, SURFACE))
  // Markup may name owners in a circle.
  const owner = surface && !layers.includes(surface) && depth < 5 ? ownerOf(surface) : undefined
  const last = [...origins].filter(origin => origin.el.ownerDocument === el.ownerDocument).at(-1)
  const line = boxes.map(box => ({ box, next: box.nextElementSibling, gap: gapBefore(box) }))
  return { el, line, surface, outer: owner ? originAt(owner, depth + 1) : surface && last }
}

/** Where an origin stands now, or where it stood. */
function gapOf({ line }: Origin): Gap | undefined {
  for (const { box, next, gap } of line) {
    if (box.isConnected) return gapBefore(box)
    if (gap?.parent.isConnected) return next?.isConnected ? gapBefore(next) : gap
  }
}

/** The modals that are shown, whoever made them, the likeliest to be on top first. */
function modalsIn(doc: Document, closing?: Element): Element[] {
  const native = nativeModal(doc)
  const own = topModalEntry(stackIn(doc))?.elements[0]
  if (native) return [own && pathOf(own).includes(native) ? own : native]
  const isStranger = (el: Element): boolean => !el.matches('[data-knack-layer], dialog') && !closing?.contains(el)
  return own ? [own] : [...doc.querySelectorAll(DIALOG)].filter(isStranger).filter(isVisible).reverse()
}

function isBehind(el: Element, modal: Element): boolean {
  return !pathOf(el).includes(modal) && (pathOf(modal).includes(el) || !isPaintedAbove(el, modal))
}

function* only(elements: Iterable<Element>, test: (el: Element) => boolean): Generator<Element> {
  for (const el of elements) if (test(el)) yield el
}

/** Focuses an origin, else the nearest place from which Tab goes on to what followed it. */
function focusNear(origin: Origin, isFree: (el: Element) => boolean): boolean {
  const { el, surface, outer } = origin
  if (el.isConnected && isFree(el) && focusFirst([el], STILL)) return true
  const isOpen = !!surface && isVisible(surface)
  if (!isOpen && outer && focusNear(outer, isFree)) return true
  const gap = gapOf(origin)
  if (!gap) return false
  const scope = isOpen ? surface : el.ownerDocument.body
  const around = [gap.parent, ...ancestorsOf(gap.parent)]
  const boxes = around.slice(0, around.indexOf(scope) + Number(isOpen)).filter(isFree)
  // Under a mask it is only out of use for a while, and the focus waits at the box.
  const isMasked = el.isConnected && !!el.closest('[inert]')
  return (!isMasked && focusFirst(only(stopsFrom(gap, true, scope), isFree), STILL))
    || boxes.some(focusBox)
    || focusFirst(only(stopsFrom(gap, false, scope), isFree), STILL)
}

/** What is opening something now. Safari does not focus a button that is pressed, but at most a box around it. */
export function openerIn(doc: Document): Element | undefined {
  const active = activeElementOf(doc)
  const pressed = pressedButton(doc)
  if (!active || active === doc.body) return pressed
  return pressed && pathOf(pressed).includes(active) ? pressed : active
}

/** Ends the note, and if asked gives the focus back. `closing` is what is going, if it may still be drawn. */
export type ReturnFocus = (shouldReturn: boolean, closing?: Element) => void

/**
 * Notes the opener, to give it the focus back. If that is then gone, hidden or disabled, the focus goes to the opener
 * of the closed menu that it was in, else to the nearest usable place. It never goes behind a modal.
 */
export function rememberFocus(doc: Document, opener = openerIn(doc)): ReturnFocus {
  const origin = opener && originAt(opener)
  let isOver = false
  if (origin) origins.add(origin)
  return (shouldReturn, closing) => {
    if (isOver) return
    isOver = true
    if (origin) origins.delete(origin)
    if (!shouldReturn) return
    const modals = modalsIn(doc, closing)
    const isFree = (el: Element): boolean => !closing?.contains(el) && !modals.some(modal => isBehind(el, modal))
    if (origin && focusNear(origin, isFree)) return
    const top = modals.find(isFree)
    if (top && !focusFirst(tabStopsOf(top), STILL)) focusBox(top)
  }
}
