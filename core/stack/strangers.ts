// What other libraries and the browser have open. They are in no stack, and show themselves only by being drawn.

import { matches } from '../dom/findElement'
import { activeElementOf } from '../dom/focus'
import { isElement, styleOf } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { controlledBy, holdersOf, pathOf } from './paths'
import type { Entry, Path, Stack } from './types'

export const DIALOG = '[aria-modal=true]'
const POPUP = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox]'
const TOP_LAYER = ':is(:modal, :popover-open)'

export const isFloating = (el: Element): boolean => /fixed|absolute/.test(styleOf(el).position)

/** An extension's widget, such as a password manager's: it takes no room, and draws from a closed shadow root. */
export function isSealed(el: Element): boolean {
  return el.parentNode === el.ownerDocument.body && el.localName.includes('-')
    && !el.shadowRoot && !el.firstChild && !el.getBoundingClientRect().height
}

/** Extensions also draw beside the body, where no page does. */
export function isExtension(el: Element): boolean {
  return isSealed(el) || (el.parentNode === el.ownerDocument.documentElement && el.localName.includes('-'))
}

/** The z-index by which an element competes with another: that of its outermost box that does not hold both. */
export function zIndexAgainst(el: Element, other: Element): number {
  const shared: Path = pathOf(other)
  const own = pathOf(el).filter(isElement).filter(box => !shared.includes(box))
  return own.reduce((inner, box) => Number(styleOf(box).zIndex) || inner, 0)
}

export const isInTopLayer = (el: Element): boolean => pathOf(el).some(box => matches(box, TOP_LAYER))

export function isPaintedAbove(el: Element, other: Element): boolean {
  if (isInTopLayer(el) !== isInTopLayer(other)) return isInTopLayer(el)
  const lead = zIndexAgainst(el, other) - zIndexAgainst(other, el)
  return lead === 0 ? !!(other.compareDocumentPosition(el) & el.DOCUMENT_POSITION_FOLLOWING) : lead > 0
}

/** Whether an element is an entry's own, or only the markup that says what kind of thing the entry is. */
function isOurs(stack: Stack, el: Element): boolean {
  const path = pathOf(el).filter(isElement)
  // What floats by itself inside an entry is another thing.
  const end = path.findIndex(isFloating)
  const own = end < 0 ? path : path.slice(0, end + 1)
  const owns = (box: Element): boolean => own.includes(box) || (box.contains(el) && box.clientHeight === 0)
  return [...stack.entries].some(entry => entry.elements.some(owns))
}

/** Of some elements, those that are strangers, shown, and over the entry rather than around it. */
export function shownOver(stack: Stack, entry: Entry, candidates: Element[]): Element[] {
  const shown = candidates.filter(el => !el.closest('[data-leaving]') && isVisible(el))
  if (shown.length === 0) return []
  const holders = holdersOf(entry, stack.entries)
  const [el] = entry.elements
  return shown.filter(each => !holders.has(each) && !isOurs(stack, each)
    && (el.contains(each) || isPaintedAbove(each, el)))
}

/** Whether another library's modal dialog lies over an entry. Given a path, only one that the path goes through. */
export function isUnderStranger(stack: Stack, entry: Entry, path?: Path): boolean {
  if (entry.isCovered) return entry.isCovered()
  const candidates = path?.filter(isElement).filter(el => el.matches(DIALOG)) ?? [...stack.doc.querySelectorAll(DIALOG)]
  return shownOver(stack, entry, candidates).length > 0
}

/** Another library's list, menu or dialog that is open over an entry, given what has appeared since that opened. */
export function popupOver(stack: Stack, entry: Entry, appeared: Element[]): Element | undefined {
  const focused = activeElementOf(stack.doc)
  const around = focused ? pathOf(focused).filter(isElement).filter(el => el.matches(POPUP)) : []
  const named = focused?.matches('[aria-expanded=true]') ? controlledBy(focused) : []
  const floating = [...around, ...named].filter(el => pathOf(el).filter(isElement).some(isFloating))
  // A toast waits for no key.
  const newcomers = appeared.filter(el => !el.matches('[role=alert], [role=status], [aria-live]'))
  return shownOver(stack, entry, [...floating, ...newcomers]).at(-1)
}

/** Whether something that is not ours gets a gesture. One that let the last pass does not get the next. */
export function offerTo(stack: Stack, other: Element | undefined): boolean {
  const isDeaf = other === stack.lastOffered
  stack.lastOffered = isDeaf ? undefined : other
  return !!other && !isDeaf
}

/** Whether the browser has a popover or a picker open, which it closes on Escape by itself. */
export function hasNativePopup(stack: Stack, entry: Entry, path: Path): boolean {
  if (path.some(node => matches(node, ':is(select, input):open'))) return true
  const roots = path.filter((node): node is Document | ShadowRoot => 'getElementById' in node)
  const open = roots.flatMap(root => [...root.querySelectorAll('[popover]:not([popover=manual])')])
    .filter(el => matches(el, ':popover-open') && !el.closest('[inert]') && !entry.elements.includes(el))
  if (open.length === 0) return false
  const holders = holdersOf(entry, stack.entries)
  return open.some(el => !holders.has(el))
}
