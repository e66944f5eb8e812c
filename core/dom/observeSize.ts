import type { Stop } from './listen'
import { subscribe } from './subscribers'
import type { Subscribers } from './subscribers'
import { windowOf } from './tree'

type Listener = (entry: ResizeObserverEntry) => void
type Observe = (el: Element, listener: Listener) => Stop

const observers = new WeakMap<Document, Partial<Record<ResizeObserverBoxOptions, Observe>>>()

function createObserver(win: typeof globalThis, box: ResizeObserverBoxOptions): Observe {
  const subscribers: Subscribers<Listener> = new Map()
  const options = { box }
  // Listeners run just after the frame. Inside it, one that resizes anything raises "ResizeObserver loop" errors.
  const native = win.ResizeObserver && new win.ResizeObserver(entries => setTimeout(() => {
    for (const entry of entries) subscribers.get(entry.target)?.forEach(listener => listener(entry))
  }))
  // The DOMs that unit tests run in have no observers.
  const observer = {
    observe: (el: Element) => native?.observe(el, options),
    unobserve: (el: Element) => native?.unobserve(el),
  }
  return (el, listener) => subscribe(subscribers, observer, el, listener)
}

/** Reports an element's size at first and on each change, from one native observer per document and box. */
export function observeSize(el: Element, box: ResizeObserverBoxOptions, listener: Listener): Stop {
  const doc = el.ownerDocument
  let byBox = observers.get(doc)
  if (!byBox) observers.set(doc, byBox = {})
  return (byBox[box] ??= createObserver(windowOf(el), box))(el, listener)
}
