import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { pathOf } from '../stack/paths'
import type { Path } from '../stack/types'

/**
 * Makes an unseen tab stop that hands the focus on. Put in Tab's way, it lets the browser decide which control is the
 * last, be that a radio group, a date's year or a video's button, and leaves the key to a control that uses it.
 */
export function createCatcher(near: Element, onCatch: () => void): HTMLElement {
  const catcher = createSpacer(near)
  catcher.tabIndex = 0
  catcher.style.cssText = 'position:fixed;top:50%;left:50%;outline:0'
  catcher.onfocus = () => {
    catcher.tabIndex = -1
    onCatch()
    catcher.remove()
  }
  return catcher
}

/** Calls back once, as a Tab that is being pressed moves the focus, or when it has not: before a paint, if it can. */
export function afterTab(event: KeyboardEvent, then: (next?: EventTarget | null) => void): void {
  const timer = setTimeout(() => end())
  const stops: Stop[] = [
    () => clearTimeout(timer),
    listen<FocusEvent>(event.composedPath()[0], 'blur', ({ relatedTarget }) => end(relatedTarget)),
  ]

  function end(next?: EventTarget | null): void {
    stopAll(stops)
    then(next)
  }
}

/** Leaves a catcher in the page for no longer than the Tab that is being pressed. */
export function keepForTab(event: KeyboardEvent, catcher: HTMLElement): void {
  afterTab(event, (next) => {
    // Of a target in a shadow root, only the host is named.
    const path: Path = pathOf(catcher)
    if (next && path.includes(next)) setTimeout(() => catcher.remove())
    else catcher.remove()
  })
}
