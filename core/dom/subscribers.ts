import type { Stop } from './listen'

export type Subscribers<Listener> = Map<Element, Listener[]>

interface Observer {
  observe: (el: Element) => void
  unobserve: (el: Element) => void
}

/** Lets many listeners share one native observer, even for the same element. */
export function subscribe<Listener>(
  subscribers: Subscribers<Listener>,
  observer: Observer,
  el: Element,
  listener: Listener,
): Stop {
  const others = subscribers.get(el)
  // Observing afresh is what earns the newcomer its first entry.
  if (others) observer.unobserve(el)
  observer.observe(el)
  // The lists are replaced, never changed, so that a listener may leave while they are being called.
  subscribers.set(el, others ? [...others, listener] : [listener])

  return () => {
    const rest = subscribers.get(el)?.filter(other => other !== listener)
    if (rest?.length) {
      subscribers.set(el, rest)
    }
    else {
      subscribers.delete(el)
      observer.unobserve(el)
    }
  }
}
