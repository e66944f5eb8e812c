import { isVisible } from '../dom/visibility'
import { isFloating } from './strangers'

/** How many wrappers libraries put between the body and a popup. */
const DEPTH = 3

/** An element if it floats and is shown, else those that do among what it only wraps. */
export function floatersIn(el: Element, depth = DEPTH): Element[] {
  if (el.matches('script, style, link')) return []
  const isFloater = isFloating(el)
  if (!isFloater && el.clientHeight > 0) return []
  if (!isVisible(el)) return []
  if (isFloater && el.clientHeight > 0) return [el]
  const inner = depth > 0 ? [...(el.shadowRoot ?? el).children].flatMap(child => floatersIn(child, depth - 1)) : []
  return isFloater && inner.length > 0 ? [el] : inner
}

/** What floats over the page from the body: lists, toasts and dialogs. */
export function floatersOf(doc: Document): Element[] {
  return [...doc.body.children].flatMap(child => floatersIn(child))
}
