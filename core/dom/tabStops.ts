// Where Tab stops, in the tree as it is laid out: through slots and shadow roots.

import { ancestorsOf, isElement, styleOf } from './tree'
import { isVisible } from './visibility'

/** A place between an element's children. */
export interface Gap {
  parent: Element
  index: number
}

export interface Walk {
  /** Whether to leave out an element, with all that is in it. */
  skip?: (el: Element) => boolean
  /** Also finds the boxes that scroll and hold no control, as most browsers do. That takes measuring. */
  withScrollers?: boolean
}

const isSlot = (el: Element): el is HTMLSlotElement => el.localName === 'slot'
const isRadio = (el: Element): el is HTMLInputElement => el.matches('input[type=radio]')

export function childrenOf(el: Element): Node[] {
  const slotted = isSlot(el) ? el.assignedNodes() : []
  return slotted.length > 0 ? slotted : [...(el.shadowRoot ?? el).childNodes]
}

/** Of a group of radio buttons, Tab stops only at the one that is checked. */
function isPassedOver(el: Element): boolean {
  if (!isRadio(el) || el.checked || !el.name) return false
  const root = el.getRootNode() as ParentNode & Partial<Pick<Document, 'getElementsByName'>>
  return [...root.getElementsByName?.(el.name) ?? root.querySelectorAll(':checked')].filter(isRadio)
    .some(({ checked, name, form }) => checked && name === el.name && form === el.form)
}

function isStop(el: Element & Partial<HTMLElement>): el is HTMLElement {
  // Firefox counts a dialog as a stop, though Tab goes to its controls.
  if (el.matches('dialog:not([tabindex])')) return false
  const isEditor = /true|plaintext-only/.test(el.contentEditable ?? '') && !el.hasAttribute('tabindex')
  return ((el.tabIndex ?? -1) >= 0 || isEditor) && !isPassedOver(el)
}

function isBareScroller(el: Element): el is HTMLElement {
  const overflows = el.scrollHeight > el.clientHeight || el.scrollWidth > el.clientWidth
  return overflows && !el.hasAttribute('tabindex') && /auto|scroll/.test(styleOf(el).overflow)
    && !tabStopsOf(el).some(isUsable)
}

function* stopsAmong(nodes: Node[], isBack: boolean, walk: Walk): Generator<HTMLElement> {
  for (const el of (isBack ? nodes.reverse() : nodes).filter(isElement)) {
    if (el.hasAttribute('inert') || walk.skip?.(el)) continue
    const own = isStop(el) || (walk.withScrollers && isBareScroller(el)) ? [el] : []
    if (!isBack) yield* own
    yield* stopsAmong(childrenOf(el), isBack, walk)
    if (isBack) yield* own
  }
}

/** The descendants that Tab may stop at, in its order. Some may be hidden or disabled. */
export function tabStopsOf(parent: Element, walk: Walk = {}): HTMLElement[] {
  const rank = (el: HTMLElement): number => el.tabIndex > 0 ? el.tabIndex : Number.MAX_SAFE_INTEGER
  return [...stopsAmong(childrenOf(parent), false, walk)].sort((a, b) => rank(a) - rank(b))
}

export const isUsable = (stop: Element): boolean => !stop.matches(':disabled') && isVisible(stop)

export function gapBefore(node: Node): Gap | undefined {
  const parent = ancestorsOf(node).at(0)
  return parent && { parent, index: childrenOf(parent).indexOf(node) }
}

export function gapAfter(node: Node): Gap | undefined {
  const gap = gapBefore(node)
  return gap && { ...gap, index: gap.index + 1 }
}

/** The stops from a gap to one end of a scope, nearest first. They are found as they are asked for. */
export function* stopsFrom(
  from: Gap | undefined, isBack: boolean, scope: Element, walk: Walk = {},
): Generator<HTMLElement> {
  const stepOut = isBack ? gapBefore : gapAfter
  for (let gap = from; gap; gap = gap.parent === scope ? undefined : stepOut(gap.parent)) {
    const nodes = childrenOf(gap.parent)
    yield* stopsAmong(isBack ? nodes.slice(0, gap.index) : nodes.slice(gap.index), isBack, walk)
  }
}
