import { ancestorsOf, rectOf, styleOf, windowOf } from './tree'

/** Boxes of these kinds take no containment, so `content-visibility` does nothing on them. */
const UNCONTAINED = /^(contents|inline|ruby.*|table-(row|header|footer|column).*)$/

/** Whether a box leaves a child undrawn. Such a child may have a size all the same. */
function skips(box: Element, child: Element): boolean {
  if (box.matches('details:not([open])') && child !== box.querySelector(':scope > summary')) return true
  const style = styleOf(box)
  return style.contentVisibility === 'hidden' && !UNCONTAINED.test(style.display)
}

function isSkipped(el: Element): boolean {
  const line = [el, ...ancestorsOf(el)]
  return line.slice(1).some((box, index) => skips(box, line[index]))
}

/** jsdom gives nothing a box. Its ranges tell it from a browser's hidden frame, where nothing has one either. */
function hasLayout(doc: Document): boolean {
  return 'getClientRects' in doc.createRange()
}

/**
 * Whether the element is laid out and rendered. It is not when detached, with `display: contents`, under
 * `display: none` or `content-visibility: hidden`, or in a closed `<details>`.
 */
export function hasBox(el: Element): boolean {
  // Safari has `checkVisibility` from 17.4.
  return el.checkVisibility?.() ?? (el.getClientRects().length > 0 && !isSkipped(el))
}

/** The element, or under `display: contents` the ancestor that lays out its children. */
export function boxOf<Own extends Element>(el: Own): Own | HTMLElement {
  const hasOwn = (box: Element): boolean => styleOf(box).display !== 'contents'
  return hasOwn(el) ? el : ancestorsOf(el).find(hasOwn) ?? el
}

/** As `hasBox`, but in the DOMs of unit tests, which cannot tell, everything counts as displayed. */
export function isDisplayed(el: Element): boolean {
  return el.checkVisibility?.() ?? (!hasLayout(el.ownerDocument) || hasBox(el))
}

function drawnChildrenOf(el: Element): Element[] {
  const slotted = el.localName === 'slot' ? (el as HTMLSlotElement).assignedElements() : []
  return [...slotted, ...(el.shadowRoot ?? el).children]
}

/** Whether a user can see the element or something in it, as under `display: contents` or `visibility: hidden`. */
export function isVisible(el: Element): boolean {
  if (!el.isConnected) return false
  // Read from the style, since the first versions of `checkVisibility` ignore `visibilityProperty`.
  if (isDisplayed(el) && !/hidden|collapse/.test(styleOf(el).visibility)) return true
  return styleOf(el).display !== 'none' && drawnChildrenOf(el).some(isVisible)
}

/** Whether an element is as large as the window, or nearly so. */
export function fillsWindow(el: Element): boolean {
  const { width, height } = rectOf(el)
  const { clientWidth, clientHeight } = el.ownerDocument.documentElement
  // Without a doctype, the root's height is that of the whole page.
  return width >= clientWidth * 0.95 && height >= Math.min(clientHeight, windowOf(el).innerHeight) * 0.95
}
