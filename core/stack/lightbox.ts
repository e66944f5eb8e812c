// A picture viewer often has no role, and stands in place. So does an entry's own full-screen menu.

import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { isElement, styleOf } from '../dom/tree'
import { fillsWindow } from '../dom/visibility'
import { shownOver } from './strangers'
import type { Entry, Path, Stack } from './types'

const isCover = (el: Element): boolean => styleOf(el).position === 'fixed' && fillsWindow(el)

/** What fills the window over an entry, on a key's path. */
export function lightboxOn(stack: Stack, entry: Entry, path: Path): Element | undefined {
  return shownOver(stack, entry, path.filter(isElement).filter(isCover)).at(0)
}

/** Lets a key travel all its way, and calls back if the box has not answered it by then. */
export function unlessAnswered(box: Element, event: Event, then: () => void): void {
  const stops: Stop[] = []
  const end = (): void => stopAll(stops)
  const observer = new MutationObserver(end)
  observer.observe(box, { attributes: true })
  observer.observe(box.parentNode!, { childList: true })
  stops.push(() => observer.disconnect(), listen(box.ownerDocument.defaultView!, 'keydown', (heard) => {
    if (heard !== event) return
    end()
    if (!event.defaultPrevented) then()
  }))
  setTimeout(end)
}
