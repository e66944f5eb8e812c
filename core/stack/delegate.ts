import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'

/** `heldKey` is the key that is down, wherever it was pressed. The handler must not throw. */
type Handler = (event: Event, heldKey?: string) => void

interface Hub {
  handlers: Map<EventTarget, Set<Handler>>
  stop: Stop
}

const TYPES = 'click keydown focusin focusout pointerover pointerout pointerup'
const hubs = new WeakMap<Node, Hub>()

function createHub(root: Node, doc: Document): Hub {
  const handlers: Hub['handlers'] = new Map()
  let heldKey: string | undefined
  const stops = [
    // A key that leads to another window is released there, so any press ends it too.
    listen<KeyboardEvent>(doc, 'keydown keyup pointerdown', ({ type, key }) => {
      heldKey = type === 'keydown' ? key : undefined
    }, true),
    listen(root, TYPES, (event) => {
      for (const node of event.composedPath()) handlers.get(node)?.forEach(handler => handler(event, heldKey))
    }, true),
  ]
  return { handlers, stop: () => stopAll(stops) }
}

/**
 * Tells something that is not on the stack yet of the gestures on the element that opens it. All in a document or
 * shadow root share one set of listeners.
 */
export function delegate(el: Element, handler: Handler): Stop {
  // Nobody knows yet where a detached element will end up.
  const root = el.isConnected ? el.getRootNode() : el
  const hub = hubs.get(root) ?? createHub(root, el.ownerDocument)
  hubs.set(root, hub)
  const own = hub.handlers.get(el) ?? new Set()
  hub.handlers.set(el, own.add(handler))
  return () => {
    own.delete(handler)
    if (own.size === 0) hub.handlers.delete(el)
    if (hub.handlers.size > 0) return
    hub.stop()
    hubs.delete(root)
  }
}
