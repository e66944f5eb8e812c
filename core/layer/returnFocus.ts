import { activeElementOf, dropStrayEnter, focusBox, focusFirst, isFocusLost } from '../dom/focus'
import { LEAVING } from '../dom/motion'
import { stopsFrom, tabStopsOf } from '../dom/tabStops'
import { ancestorsOf } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { pressedButton } from '../stack/opener'
import { topModalEntry } from '../stack/order'
import { pathOf } from '../stack/paths'
import { stackIn } from '../stack/stack'
import { DIALOG, isPaintedAbove } from '../stack/strangers'
import { gapOf, openOrigins, originAt, successorOf } from './origin'
import type { Origin } from './origin'
import { nativeModal } from './topModal'

const STILL = { preventScroll: true }

type Test = (el: Element) => boolean

const isLeaving: Test = el => !!el.closest(`[data-leaving], ${LEAVING}`)

/** The modals that are shown, whoever made them, the likeliest to be on top first. */
function modalsIn(doc: Document, isGoing: Test): Element[] {
  const native = nativeModal(doc)
  const own = topModalEntry(stackIn(doc))?.elements[0]
  if (native) return [own && pathOf(own).includes(native) ? own : native]
  const isStranger: Test = el => !el.matches('[data-knack-layer], dialog') && !isGoing(el)
  return own ? [own] : [...doc.querySelectorAll(DIALOG)].filter(isStranger).filter(isVisible).reverse()
}

function isBehind(el: Element, modal: Element): boolean {
  return !pathOf(el).includes(modal) && (pathOf(modal).includes(el) || !isPaintedAbove(el, modal))
}

function* only(elements: Iterable<Element>, test: Test): Generator<Element> {
  for (const el of elements) if (test(el)) yield el
}

function focusItself(origin: Origin, isFree: Test): boolean {
  const el = origin.el.isConnected ? origin.el : successorOf(origin)
  if (!el || !isFree(el) || !focusFirst([el], STILL)) return false
  for (const inner of origin.framed) focusFirst([inner], STILL)
  return true
}

/** Focuses the nearest place from which Tab goes on to what followed an origin. */
function focusBeside(origin: Origin, scope: Element, isFree: Test): boolean {
  const { el } = origin
  const gap = gapOf(origin)
  if (!gap) return false
  const around = [gap.parent, ...ancestorsOf(gap.parent)]
  const boxes = around.slice(0, around.indexOf(scope) + 1).filter(box => box !== el.ownerDocument.body && isFree(box))
  // Under a mask it is only out of use for a while, and the focus waits at the box.
  const isMasked = el.isConnected && !!el.closest('[inert]')
  if (!isMasked && focusFirst(only(stopsFrom(gap, true, scope), isFree), STILL)) return true
  const following = (): Generator<Element> => only(stopsFrom(gap, false, scope), isFree)
  // On a page with no control left, there is no place to keep.
  const isBare = !isMasked && scope === el.ownerDocument.body && following().next().done
  return (!isBare && boxes.some(focusBox)) || focusFirst(following(), STILL)
}

function focusNear(origin: Origin, isFree: Test): boolean {
  const { el, surface, outer } = origin
  return focusItself(origin, isFree)
    || (!!surface && isVisible(surface) && focusBeside(origin, surface, isFree))
    || (!!outer && focusNear(outer, isFree))
    || focusBeside(origin, el.ownerDocument.body, isFree)
}

/**
 * Focuses an origin. If that is gone, hidden or disabled, the focus goes to the opener of the closed menu that it was
 * in, else to the nearest usable place. It goes neither behind a modal nor into what `isClosing`.
 */
export function focusNearest(doc: Document, origin?: Origin, isClosing?: Test): void {
  const isGoing: Test = el => isLeaving(el) || !!isClosing?.(el)
  const modals = modalsIn(doc, isGoing)
  const isFree: Test = el => !isGoing(el) && !modals.some(modal => isBehind(el, modal))
  const top = origin && focusNear(origin, isFree) ? undefined : modals.find(isFree)
  if (top && !focusFirst(only(tabStopsOf(top), isFree), STILL)) focusBox(top)
  dropStrayEnter(doc)
}

/** The answer to a dialog often removes or disables its opener, in a render that comes just after the focus is back. */
function checkAfterRender(doc: Document, origin: Origin, isClosing: Test): void {
  const returnedTo = activeElementOf(doc)
  if (!returnedTo || returnedTo === doc.body) return
  setTimeout(() => {
    const active = activeElementOf(doc)
    const isSpoilt = !isVisible(returnedTo) || returnedTo.matches(':disabled')
    // With the whole app gone, no place is near.
    const hasPlace = origin.line.some(({ box }) => box.isConnected && !box.contains(doc.body))
    if (isSpoilt && hasPlace && (active === returnedTo || isFocusLost(doc))) focusNearest(doc, origin, isClosing)
  })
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

/** Notes the opener, to give the focus back to it or to the nearest usable place. */
export function rememberFocus(doc: Document, opener = openerIn(doc)): ReturnFocus {
  const origin = opener && originAt(opener)
  let isOver = false
  if (origin) openOrigins.add(origin)
  return (shouldReturn, closing) => {
    if (isOver) return
    isOver = true
    if (origin) openOrigins.delete(origin)
    if (!shouldReturn) return
    const isClosing: Test = el => !!closing?.contains(el)
    focusNearest(doc, origin, isClosing)
    if (origin) checkAfterRender(doc, origin, isClosing)
  }
}
