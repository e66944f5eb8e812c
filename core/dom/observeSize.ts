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
  const homes = new WeakMap<Element, ResizeObserver>()
  const observer = { observe, unobserve }

  function nativeFor(el: Element): ResizeObserver {
    const known = natives.get(el.ownerDocument)
    if (known) return known
    const win = windowOf(el)
    // Listeners run just after the frame. Inside it, one that resizes anything raises "ResizeObserver loop" errors.
    const native = new win.ResizeObserver(entries => setTimeout(() => report(entries)))
    natives.set(el.ownerDocument, native)
    // A picture-in-picture window hands its content back as it closes.
    if (win !== window) listen(win, 'pagehide', () => setTimeout(() => [...subscribers.keys()].forEach(followMove)))
    return native
  }

  function observe(el: Element): void {
    const native = nativeFor(el)
    homes.set(el, native)
    native.observe(el, { box })
  }

  function unobserve(el: Element): void {
    homes.get(el)?.unobserve(el)
  }

  function followMove(el: Element): void {
    if (!subscribers.has(el) || homes.get(el) === natives.get(el.ownerDocument)) return
    unobserve(el)
    observe(el)
  }

  function report(entries: ResizeObserverEntry[]): void {
    for (const entry of entries) {
      followMove(entry.target)
      for (const listener of subscribers.get(entry.target) ?? []) listener(entry)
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
  if (!windowOf(el).ResizeObserver) return () => {}
  observers[box] ??= createObserver(box)
  return observers[box].subscribe(el, listener)
}

/** Reports an element in the next frame rather than this. For whoever resizes it within an observer's turn. */
export function deferSizeReport(el: Element): void {
  for (const observer of Object.values(observers)) observer.skipFrame(el)
}
