import type { Stop } from './listen'

export type Subscribers<Listener> = Map<Element, Listener[]>

interface Observer {
  observe: (el: Element) => void
  unobserve: (el: Element) => void
}

/**
 * Lets many listeners share one native observer, even for the same element.
 * As with events, the error of one that throws is reported as uncaught, and the others are still called.
 */
export function subscribe<Args extends unknown[]>(
  subscribers: Subscribers<(...args: Args) => void>,
  observer: Observer,
  el: Element,
  listener: (...args: Args) => void,
): Stop {
  let isSubscribed = true

  function call(...args: Args): void {
    try {
      if (isSubscribed) listener(...args)
    }
    catch (error) {
      queueMicrotask(() => {
        throw error
      })
    }
  }

  const others = subscribers.get(el) ?? []
  // Observing afresh is what earns the newcomer its first entry.
  if (others.length > 0) observer.unobserve(el)
  observer.observe(el)
  // The lists are replaced, never changed, so that a listener may leave while they are being called.
  subscribers.set(el, others.concat(call))

  return () => {
    isSubscribed = false
    const rest = subscribers.get(el)?.filter(other => other !== call) ?? []
    if (rest.length > 0) {
      subscribers.set(el, rest)
    }
    else {
      subscribers.delete(el)
      observer.unobserve(el)
    }
  }
}
