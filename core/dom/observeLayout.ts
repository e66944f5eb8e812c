import { isSameList } from '../data/isSameList'
import { listen, stopAll } from './listen'
import type { Stop } from './listen'
import { observeSize } from './observeSize'
import { windowOf } from './tree'

/**
 * Calls back when the window or one of the elements changes size, hides or shows.
 * Returns the function that sets the elements; an empty list stops it.
 */
export function observeLayout(onChange: () => void): (elements: (Element | null | undefined)[]) => void {
  const stops: Stop[] = []
  let observed: Element[] = []

  return (given) => {
    const elements = given.filter(el => !!el)
    // Observing anew reports anew, which would never end.
    if (isSameList(elements, observed)) return
    observed = elements
    stopAll(stops)
    for (const el of elements) stops.push(observeSize(el, 'border-box', () => onChange()))
    if (elements.length > 0) stops.push(listen(windowOf(elements[0]), 'resize', onChange))
  }
}
