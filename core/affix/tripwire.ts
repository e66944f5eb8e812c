import type { Stop } from '../dom/listen'
import { pageOf, signOf, visibleSize } from '../dom/scrollers'
import { subscribe } from '../dom/subscribers'
import type { Subscribers } from '../dom/subscribers'

type Shared = [root: Node, margin: string, subscribers: Subscribers<Stop>, observer: IntersectionObserver]

/** Beyond any real page, and within every engine's limit on lengths. */
export const FAR = 5e6

let shared: Shared[] = []

/**
 * Calls back at first, then whenever one of an element's edges crosses a line, with no script run in between.
 * The line lies `distance` inside the scroller's `side`. The leading edge is the one facing that side.
 */
export function tripwire(
  el: Element,
  edge: 'leading' | 'trailing',
  scroller: HTMLElement,
  side: 'top' | 'bottom',
  distance: number,
  onCross: Stop,
): Stop {
  // The DOMs that unit tests run in may have none.
  if (!globalThis.IntersectionObserver) return () => {}
  // The observer's root is stretched to a half-plane, so that nothing but the line decides.
  const margins = edge === 'leading' ? [FAR, distance - visibleSize(scroller, true)] : [-distance, FAR]
  if (signOf(side) < 0) margins.reverse()
  const rootMargin = margins.map(margin => `${Math.round(margin)}px`).join(` ${FAR}px `)
  // The document, not the default root: that one would be the top window's, and ignores margins in foreign frames.
  const root = scroller === pageOf(el) ? el.ownerDocument : scroller

  let wire = shared.find(other => other[0] === root && other[1] === rootMargin)
  if (!wire) {
    const subscribers: Subscribers<Stop> = new Map()
    shared.push(wire = [root, rootMargin, subscribers, new IntersectionObserver((entries) => {
      for (const { target } of entries) subscribers.get(target)?.forEach(listener => listener())
    }, { root, rootMargin })])
  }
  const stop = subscribe(wire[2], wire[3], el, onCross)
  return () => {
    stop()
    shared = shared.filter(other => other[2].size)
  }
}
