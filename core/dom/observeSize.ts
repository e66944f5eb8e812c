import type { Stop } from './listen'
import { subscribe } from './subscribers'
import type { Subscribers } from './subscribers'
import { windowOf } from './tree'

type Listener = (entry: ResizeObserverEntry) => void

interface SharedObserver {
  subscribe: (el: Element, listener: Listener) => Stop
  skipFrame: (el: Element) => void
}

const observers = new WeakMap<Document, Partial<Record<ResizeObserverBoxOptions, SharedObserver>>>()

function createObserver(win: typeof globalThis, box: ResizeObserverBoxOptions): SharedObserver {
  const subscribers: Subscribers<Listener> = new Map()

  function report(entries: ResizeObserverEntry[]): void {
    for (const entry of entries) {
      for (const listener of subscribers.get(entry.target) ?? []) listener(entry)
    }
  }

  // Listeners run just after the frame. Inside it, one that resizes anything raises "ResizeObserver loop" errors.
  const native = new win.ResizeObserver(entries => setTimeout(() => report(entries)))
  const observer = {
    observe: (el: Element) => native.observe(el, { box }),
    unobserve: (el: Element) => native.unobserve(el),
  }
  return {
    subscribe: (el, listener) => subscribe(subscribers, observer, el, listener),
    skipFrame(el) {
      if (!subscribers.has(el)) return
      observer.unobserve(el)
      win.requestAnimationFrame(() => subscribers.has(el) && observer.observe(el))
    },
  }
}

/** Reports an element's size at first and on each change, from one native observer per document and box. */
export function observeSize(el: Element, box: ResizeObserverBoxOptions, listener: Listener): Stop {
  const win = windowOf(el)
  // The DOMs that unit tests run in may have none.
  if (!win.ResizeObserver) return () => {}
  const byBox = observers.get(el.ownerDocument) ?? {}
  observers.set(el.ownerDocument, byBox)
  byBox[box] ??= createObserver(win, box)
  return byBox[box].subscribe(el, listener)
}

/** Reports an element in the next frame rather than this. For whoever resizes it within an observer's turn. */
export function deferSizeReport(el: Element): void {
  for (const observer of Object.values(observers.get(el.ownerDocument) ?? {})) observer.skipFrame(el)
}
