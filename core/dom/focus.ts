import { listen, stopAll } from './listen'
import { noteScroll } from './noteScroll'
import { ancestorsOf } from './tree'

/** How long a key's `keypress` may take to follow its `keydown`, in milliseconds. */
const KEY_TO_PRESS = 100

/** The focused element, through shadow roots. */
export function activeElementOf(root: Document | ShadowRoot): Element | null {
  const active = root.activeElement
  if (!active?.shadowRoot) return active
  return activeElementOf(active.shadowRoot) ?? active
}

/** Whether nothing has the focus, though the user has not left for another frame or window. */
export const isFocusLost = (doc: Document): boolean => doc.activeElement === doc.body && doc.hasFocus()

/** Focuses an element, if it is of a kind that can be. */
export function focus(el: Element & Partial<HTMLOrSVGElement>, options?: FocusOptions): void {
  // Chrome on Android ignores `preventScroll`.
  const scrollBack = noteScroll(options?.preventScroll ? ancestorsOf(el) : [])
  el.focus?.(options)
  scrollBack()
}

/** Focuses the first of the elements that takes it. The browser knows best which are hidden, disabled or inert. */
export function focusFirst(elements: Iterable<Element | null | undefined>, options?: FocusOptions): boolean {
  for (const el of elements) {
    if (!el) continue
    const before = activeElementOf(el.ownerDocument)
    focus(el, options)
    const now = activeElementOf(el.ownerDocument)
    // It may have handed the focus on.
    if (now !== el.ownerDocument.body && (now === el || now !== before)) return true
  }
  return false
}

/** Focuses any element that is shown. One that is no control can take the focus only until it loses it. */
export function focusBox(el: Element): boolean {
  if (focusFirst([el], { preventScroll: true })) return true
  if (el.hasAttribute('tabindex')) return false
  const restore = (): void => el.removeAttribute('tabindex')
  el.setAttribute('tabindex', '-1')
  const hasTaken = focusFirst([el], { preventScroll: true })
  if (hasTaken) el.addEventListener('blur', restore, { once: true })
  else restore()
  return hasTaken
}

/** To be called once the focus is moved: an Enter that went down elsewhere would press what has it now. */
export function dropStrayEnter(doc: Document): void {
  const el = activeElementOf(doc)
  const event = doc.defaultView?.event
  // The window names no event while a listener in a shadow root runs.
  if (!el || el === doc.body || (event && event.type !== 'keydown')) return
  const timer = setTimeout(end, KEY_TO_PRESS)
  const stops = [
    listen<KeyboardEvent>(el, 'keypress', press => press.key === 'Enter' && press.preventDefault()),
    listen(el, 'keydown blur', end),
  ]

  function end(): void {
    clearTimeout(timer)
    stopAll(stops)
  }
}
