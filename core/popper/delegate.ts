import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'

type Handler = (event: Event) => void

interface Hub {
  handlers: Map<EventTarget, Set<Handler>>
  stop: Stop
}

const TYPES = 'click keydown focusin focusout pointerover pointerout pointerup'
const hubs = new WeakMap<Node, Hub>()

function createHub(root: Node): Hub {
  const handlers: Hub['handlers'] = new Map()
  const stop = listen(root, TYPES, (event) => {
    for (const node of event.composedPath()) handlers.get(node)?.forEach(handler => handler(event))
  }, true)
  return { handlers, stop }
}

/** Hands an element's trigger events to a handler, from listeners that its whole document or shadow root shares. */
export function delegate(el: Element, handler: Handler): Stop {
  // Nobody knows yet where a detached element will end up.
  const root = el.isConnected ? el.getRootNode() : el
  const hub = hubs.get(root) ?? createHub(root)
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
