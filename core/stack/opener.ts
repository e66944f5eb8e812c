import { matches } from '../dom/findElement'
import { activeElementOf } from '../dom/focus'
import { isElement } from '../dom/tree'
import { stackIn } from './stack'
import type { Path } from './types'

const BUTTON = 'button, [role=button], [type=button], a'

/** The path of the press, click or key that is being handled now, a render that follows from it included. */
function gesturePath(doc: Document): Path {
  const event = doc.defaultView?.event
  if (event) return /^(click|(pointer|mouse)(down|up)|key(down|up))$/.test(event.type) ? event.composedPath() : []
  const { gesture } = stackIn(doc)
  if (gesture?.isUnderWay) return gesture.path
  // The window names no event while a listener in a shadow root runs.
  const root = activeElementOf(doc)?.getRootNode()
  return root && root !== doc ? [activeElementOf(doc)!] : []
}

/** The button that is opening something now. */
export function pressedButton(doc: Document): Element | undefined {
  return gesturePath(doc).filter(isElement).find(el => matches(el, BUTTON))
}
