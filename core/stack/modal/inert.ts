import { adoptRule } from '../../dom/adoptRule'
import { ancestorsOf } from '../../dom/tree'

/** These keep speaking under a modal. */
export const LIVE = '[aria-live]:not([aria-live=off]), [role=status], [role=alert], [role=log], output'
const CONTROLS = 'a[href], button, input, select, textarea, summary, iframe, [tabindex], [contenteditable]'

/** An empty box is a backdrop or a place to teleport to. A closed dialog that is inert itself stays so when shown. */
const staysFree = (el: Element): boolean => !el.shadowRoot && el.matches(`dialog:not([open]), script, style, slot,
  div:empty:not([tabindex], [contenteditable], [data-leaving])`)

const partsOf = (root: ShadowRoot): Element[] => [...root.children].filter(el => !el.matches('style, link'))

/** A custom element with several roots is blocked from inside: Vue's warn of an attribute that they cannot hand on. */
function shellRoot(el: Element): ShadowRoot | undefined {
  const root = el.shadowRoot
  return root && !el.hasAttribute('tabindex') && partsOf(root).length > 1 ? root : undefined
}

export interface Plan {
  /** The elements that must be inert. */
  blocked: Element[]
  /** Those that are free only for what is in them, or for being empty. A child that they gain needs a new plan. */
  passages: Set<Node>
}

/** Works out how to make all of a page inert but what is `usable`, and the text of the `live` regions. */
export function planInert(doc: Document, usable: Element[], live: Element[]): Plan {
  const whole = new Set([...usable, ...live])
  const isInside = (el: Element, boxes: Set<Element>): boolean => ancestorsOf(el).some(box => boxes.has(box))
  const outermost = [...whole].filter(el => !isInside(el, whole))
  const free = new Set<Element>(outermost.flatMap(el => [el, ...ancestorsOf(el)]))
  const passages = new Set<ParentNode>([doc.body])
  for (const el of free) if (el.parentNode && el !== doc.body && el !== doc.documentElement) passages.add(el.parentNode)

  const siblings = [...passages].flatMap(parent => [...parent.children]).filter(el => !free.has(el))
  for (const el of siblings.filter(staysFree)) passages.add(el)
  const usableSet = new Set(usable)
  const controls = outermost.filter(el => !usableSet.has(el)).flatMap(region => [...region.querySelectorAll(CONTROLS)])
    .filter(el => !usableSet.has(el) && !isInside(el, usableSet) && !usable.some(each => el.contains(each)))
  const blocked = siblings.filter(el => !passages.has(el)).flatMap((el) => {
    const root = shellRoot(el)
    if (root) passages.add(root)
    return root ? partsOf(root) : [el]
  })
  return { blocked: [...blocked, ...controls], passages }
}

const BELOW = 'data-knack-below'
/** No z-index in a blocked app then reaches over the modal, and the browser need not paint the app again with it. */
const ISOLATING = `[${BELOW}] { isolation: isolate }`

function block(el: Element): void {
  el.setAttribute('inert', '')
  if (el.parentNode === el.ownerDocument.body && adoptRule(el, ISOLATING)) el.setAttribute(BELOW, '')
}

function free(el: Element): void {
  el.removeAttribute('inert')
  el.removeAttribute(BELOW)
}

/** Returns the function that sets which elements are inert by our doing. */
export function createInertSet(): (next: Element[]) => void {
  let blocked = new Set<Element>()
  return (next) => {
    const last = blocked
    // What the user made inert is not ours to free.
    blocked = new Set(next.filter(el => last.has(el) || !el.hasAttribute('inert')))
    for (const el of last) if (!blocked.has(el)) free(el)
    for (const el of blocked) if (!last.has(el)) block(el)
  }
}
