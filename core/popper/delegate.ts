import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'

type Handler = (event: Event) => void

const TYPES = 'click keydown focusin focusout pointerover pointerout pointerup'
const roots = new WeakMap<Node, [handlers: Map<EventTarget, Set<Handler>>, stop: Stop]>()

/** Hands an element's trigger events to a handler, from listeners that its whole document or shadow root shares. */
export function delegate(el: Element, handler: Handler): Stop {
  // Nobody knows yet where a detached element will end up.
  const root = el.isConnected ? el.getRootNode() : el
  if (!roots.has(root)) {
    const all = new Map<EventTarget, Set<Handler>>()
    roots.set(root, [all, listen(root, TYPES, (event) => {
      for (const node of event.composedPath()) all.get(node)?.forEach(each => each(event))
    }, true)])
  }
  const [handlers, stop] = roots.get(root)!
  const own = handlers.get(el) ?? new Set()
  handlers.set(el, own.add(handler))
  return () => {
    own.delete(handler)
    if (!own.size) handlers.delete(el)
    if (handlers.size) return
    stop()
    roots.delete(root)
  }
}
