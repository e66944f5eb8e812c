// Notes a focused element with enough of its surroundings to find its place once it has gone.

import { matches } from '../dom/findElement'
import { activeElementOf } from '../dom/focus'
import { childrenOf, gapBefore } from '../dom/tabStops'
import type { Gap } from '../dom/tabStops'
import { ancestorsOf, isElement } from '../dom/tree'
import { stackIn } from '../stack/stack'
import { DIALOG } from '../stack/strangers'

/** What opens and closes, whoever made it. */
const SURFACE = `${DIALOG}, dialog, [popover], [role=dialog], [role=alertdialog], [role=menu], [role=listbox]`
/** Markup may name owners in a circle. */
const MAX_OWNERS = 5

/** An element as it stood in its parent. */
interface Seat {
  box: Element
  next: Element | null
  gap?: Gap
  siblingCount?: number
}

export interface Origin {
  el: Element
  /** What had the focus within it, if it is an iframe. */
  framed: Element[]
  /** It and its ancestors, nearest first. */
  line: Seat[]
  /** The menu or dialog that it is in. */
  surface?: Element
  /** Where that was opened from. */
  outer?: Origin
}

/** The origins of all that is open, lowest first. */
export const openOrigins = new Set<Origin>()

/** The button that names a menu as its own, or that the menu is named after. */
function ownerOf(surface: Element): Element | undefined {
  const root = surface.getRootNode() as ParentNode
  const owns = (button: Element): boolean => (!!surface.id && button.getAttribute('aria-controls') === surface.id)
    || (!!button.id && button.id === surface.getAttribute('aria-labelledby'))
  const buttons = [...root.querySelectorAll('[aria-haspopup], [aria-expanded]')]
  return buttons.find(button => owns(button) && !surface.contains(button))
}

function framedIn({ contentDocument }: Element & Partial<HTMLIFrameElement>): Element[] {
  const inner = contentDocument && activeElementOf(contentDocument)
  return inner ? [inner, ...framedIn(inner)] : []
}

function seatOf(box: Element): Seat {
  return { box, next: box.nextElementSibling, gap: gapBefore(box), siblingCount: box.parentNode?.childElementCount }
}

/** Notes an element that the focus is only to be kept near, within a surface that stays open. */
export function originWithin(el: Element, surface?: Element): Origin {
  return { el, framed: framedIn(el), line: [el, ...ancestorsOf(el)].map(seatOf), surface }
}

/** Notes an element, and where the menu or dialog that it is in was opened from. */
export function originAt(el: Element, depth = 0): Origin {
  const layers = [...stackIn(el.ownerDocument).layers].flatMap(entry => entry.elements)
  const surface = [el, ...ancestorsOf(el)].find(box => layers.includes(box) || matches(box, SURFACE))
  const owner = surface && !layers.includes(surface) && depth < MAX_OWNERS ? ownerOf(surface) : undefined
  const last = [...openOrigins].filter(origin => origin.el.ownerDocument === el.ownerDocument).at(-1)
  return { ...originWithin(el, surface), outer: owner ? originAt(owner, depth + 1) : surface && last }
}

/** Where an origin stands now, or where it stood. */
export function gapOf({ line }: Origin): Gap | undefined {
  for (const { box, next, gap } of line) {
    if (box.isConnected) return gapBefore(box)
    if (gap?.parent.isConnected) return next?.isConnected ? gapBefore(next) : gap
  }
}

/** What a render has put in the place of a removed origin: the same kind of element, in the same seat. */
export function successorOf({ line }: Origin): Element | undefined {
  const keptAt = line.findIndex(({ box }) => box.isConnected)
  if (keptAt <= 0) return
  let parent = line[keptAt].box
  for (const { box, next, gap, siblingCount } of line.slice(0, keptAt).reverse()) {
    const heir = gap && childrenOf(parent).at(gap.index)
    // A neighbour that has moved up is no successor.
    if (!isElement(heir) || heir === next || heir.parentNode?.childElementCount !== siblingCount) return
    if (heir.localName !== box.localName) return
    parent = heir
  }
  return parent
}
