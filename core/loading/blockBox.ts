import { activeElementOf } from '../dom/focus'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf, isElement } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { rememberFocus } from '../layer/returnFocus'

/** What a box opens above itself is not under its mask. */
const FLOATING = 'dialog, [popover]'

function isInFloating(target: EventTarget | null, outside: Element): boolean {
  return isElement(target) && target.closest(FLOATING)?.contains(outside) === false
}

/** Unlike `:focus-within`, this is also true while the window is in the background. */
function holdsFocus(el: Element): boolean {
  const focused = activeElementOf(el.ownerDocument)
  return !!focused && (focused === el || ancestorsOf(focused).some(box => box === el))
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

/** Makes a box's children inert, later ones too. The box itself would then neither scroll nor be read as busy. */
function blockChildren(el: Element, frame: Element): Stop {
  const parents = el.shadowRoot ? [el, el.shadowRoot] : [el]
  const blocked = new Set<Element>()

  function block(nodes: Iterable<Node>): void {
    for (const child of nodes) {
      if (!isElement(child) || child === frame || child.matches(`[inert], ${FLOATING}`)) continue
      // The frame may be drawn through that slot.
      if (child.parentNode !== el && (child.matches('slot') || child.querySelector('slot'))) continue
      child.setAttribute('inert', '')
      blocked.add(child)
    }
  }

  const observer = new MutationObserver(() => parents.forEach(parent => block(parent.children)))
  for (const parent of parents) {
    block(parent.children)
    observer.observe(parent, { childList: true })
  }
  return () => {
    observer.disconnect()
    for (const child of blocked) child.removeAttribute('inert')
  }
}

/** Returns the way to give back the focus that a box has now, unless the user takes it elsewhere meanwhile. */
function keepFocus(el: Element, frame: Element): Stop {
  const doc = el.ownerDocument
  const returnFocus = rememberFocus(doc)
  let hasMoved = false
  const stopListening = listen(doc, 'focusin pointerdown', (event) => {
    // A dialog that comes and goes meanwhile cannot give the focus back to what is inert.
    const isInOtherDialog = isInFloating(event.target, el)
    hasMoved ||= !isInOtherDialog && !event.composedPath().some(node => node === el || node === frame)
  }, true)

  return () => {
    stopListening()
    // A browser takes the focus from an inert or disabled control only at its next frame.
    returnFocus(!hasMoved && (doc.activeElement === doc.body || holdsFocus(el)))
  }
}

/** Blocks a box and all in it but its mask, and afterwards gives back the focus that this took. */
export function blockBox(el: Element, frame: Element): Stop {
  return withRollback((stops) => {
    if (holdsFocus(el)) stops.push(keepFocus(el, frame))
    stops.unshift(swallowInput(el), blockChildren(el, frame))
  })
}
