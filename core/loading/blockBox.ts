import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { isElement } from '../dom/tree'
import { rememberFocus } from '../layer/holdFocus'

/** What a box opens above itself is not under its mask. */
const FLOATING = 'dialog, [popover]'

function isInFloating(target: EventTarget | null, outside: Element): boolean {
  return isElement(target) && target.closest(FLOATING)?.contains(outside) === false
}

/** Keeps a person's input from an element's handlers. The wheel, leaving it and the browser's shortcuts still work. */
export function swallowInput(el: Element): Stop {
  return listen<KeyboardEvent>(el, 'click dblclick pointerdown mousedown keydown keyup beforeinput', (event) => {
    // A script's click, as on a download link, is part of the work.
    if (!event.isTrusted || /^(Tab|Esc|F\d)/.test(event.key)) return
    if (isInFloating(event.target, el)) return
    event.stopImmediatePropagation()
    if (!event.key || !event.ctrlKey && !event.metaKey) event.preventDefault()
  }, true)
}

/** Blocks a box and all in it but its mask, and afterwards gives back the focus that this took. */
export function blockBox(el: Element, frame: Element): Stop {
  const doc = el.ownerDocument
  const returnFocus = el.matches(':focus-within') && rememberFocus(doc)
  let hasMoved = false

  // Not the box itself, which would then neither scroll nor be read as busy.
  function blockChildren(): void {
    for (const child of el.children) {
      if (child === frame || child.matches(`[inert], ${FLOATING}`)) continue
      child.toggleAttribute('inert', true)
      stops.push(() => child.removeAttribute('inert'))
    }
  }

  const observer = new MutationObserver(blockChildren)
  const stops = [
    swallowInput(el),
    listen(doc, 'focusin pointerdown', (event) => {
      // A dialog that comes and goes meanwhile cannot give the focus back to what is inert.
      const isInOtherDialog = isInFloating(event.target, el)
      hasMoved ||= !isInOtherDialog && !event.composedPath().some(node => node === el || node === frame)
    }, true),
  ]
  observer.observe(el, { childList: true })
  blockChildren()
  return () => {
    observer.disconnect()
    stopAll(stops)
    if (returnFocus) returnFocus(!hasMoved && doc.activeElement === doc.body)
  }
}
