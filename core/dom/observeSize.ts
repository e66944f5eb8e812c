import { listen } from './listen'
import type { Stop } from './listen'
import { subscribe } from './subscribers'
import type { Subscribers } from './subscribers'
import { windowOf } from './tree'

type Listener = (entry: ResizeObserverEntry) => void

interface SharedObserver {
  subscribe: (el: Element, listener: Listener) => Stop
  skipFrame: (el: Element) => void
}

const observers: Partial<Record<ResizeObserverBoxOptions, SharedObserver>> = {}

/** An observer reports only while its own window is drawn, so each element is observed from the one it is in now. */
function createObserver(box: ResizeObserverBoxOptions): SharedObserver {
  const subscribers: Subscribers<Listener> = new Map()
  const natives = new WeakMap<Document, ResizeObserver>()
  const homes = new Map<Element, Document>()
  const observer = { observe, unobserve }
  const options = { box }

  function nativeFor(doc: Document): ResizeObserver {
    const known = natives.get(doc)
    if (known) return known
    const win = doc.defaultView ?? window
    // Listeners run just after the frame. Inside it, one that resizes anything raises "ResizeObserver loop" errors.
    const native = new win.ResizeObserver(entries => setTimeout(() => report(entries)))
    natives.set(doc, native)
    // A picture-in-picture window hands its content back as it closes.
    if (win !== window) listen(win, 'pagehide', () => setTimeout(() => [...subscribers.keys()].forEach(followMove)))
    return native
  }

  function observe(el: Element): void {
    const doc = el.ownerDocument
    nativeFor(doc).observe(el, options)
    homes.set(el, doc)
  }

  function unobserve(el: Element): void {
    const home = homes.get(el)
    homes.delete(el)
    if (home) nativeFor(home).unobserve(el)
  }

  function followMove(el: Element): void {
    const home = homes.get(el)
    if (!home || home === el.ownerDocument) return
    unobserve(el)
    observe(el)
  }

  function report(entries: ResizeObserverEntry[]): void {
    for (const entry of entries) {
      const { target } = entry
      followMove(target)
      for (const listener of subscribers.get(target) ?? []) listener(entry)
    }
  }

  return {
    subscribe: (el, listener) => subscribe(subscribers, observer, el, listener),
    skipFrame(el) {
      if (!subscribers.has(el)) return
      unobserve(el)
      windowOf(el).requestAnimationFrame(() => subscribers.has(el) && observe(el))
    },
  }
}

/** Reports an element's size at first and on each change, from one native observer per document and box. */
export function observeSize(el: Element, box: ResizeObserverBoxOptions, listener: Listener): Stop {
  // The DOMs that unit tests run in may have none.
  if (typeof ResizeObserver === 'undefined') return () => {}
  observers[box] ??= createObserver(box)
  return observers[box].subscribe(el, listener)
}

/** Reports an element in the next frame rather than this. For whoever resizes it within an observer's turn. */
export function deferSizeReport(el: Element): void {
  for (const observer of Object.values(observers)) observer.skipFrame(el)
}
