import { activeElementOf, focus } from '../dom/focus'
import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { rectOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { nativeModal } from './topModal'

/** Focuses the first of the elements that takes it. The browser knows best which are hidden, disabled or inert. */
export function focusFirst(elements: (Element | null | undefined)[], options?: FocusOptions): boolean {
  return elements.some((el) => {
    if (el) focus(el, options)
    return el?.matches(':focus')
  })
}

/** The element's descendants that Tab may stop at, through shadow roots. */
export function tabStopsOf(parent: Element | ShadowRoot): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>('*')].flatMap(el => [
    ...el.tabIndex >= 0 || el.contentEditable === 'true' ? [el] : [],
    ...el.shadowRoot ? tabStopsOf(el.shadowRoot) : [],
  ])
}

/** Waits at an end of a box for the Tab that is being pressed, so that the browser decides which control is last. */
export function catchTab(box: Element, isBack: boolean, css: string, onCatch: () => void): void {
  const end = createSpacer(box)
  end.tabIndex = 0
  end.style.cssText = css
  end.onfocus = () => {
    end.tabIndex = -1
    onCatch()
  }
  box[isBack ? 'prepend' : 'append'](end)
  setTimeout(() => end.remove())
}

/** Makes a Tab that is being pressed go round in an element. All else must be inert: only the page's ends lead out. */
export function wrapTab(el: HTMLElement, event: KeyboardEvent): void {
  const doc = el.ownerDocument
  const { shiftKey } = event
  // No stop can be put before a native dialog that has the focus itself.
  if (shiftKey && el.matches('dialog:focus') && focusFirst(tabStopsOf(el).reverse())) return event.preventDefault()
  catchTab(nativeModal(doc) ?? doc.body, shiftKey, 'position:fixed;top:0', () =>
    focusFirst([...shiftKey ? tabStopsOf(el).reverse() : tabStopsOf(el), el]))
}

/** Moves the focus into a modal, and returns the way to take back what that needed. */
export function takeFocus(el: HTMLElement): Stop {
  // Over another modal, WebKit still takes a dialog for inert until it is laid out, and leaves the focus below.
  if (el.localName === 'dialog') rectOf(el)
  const wanted = [...el.querySelectorAll('[autofocus]')]
  const isPlaced = el.matches(':focus-within') && (el.localName !== 'dialog' || wanted.length === 0)
  if (isPlaced || focusFirst([...wanted, ...tabStopsOf(el), el])) return () => {}
  return withRollback((stops) => {
    el.tabIndex = -1
    stops.push(() => el.removeAttribute('tabindex'))
    el.focus()
  })
}

/** Where the focus goes back to from each open layer, lowest first. */
const origins = new Set<Element[]>()

/**
 * Notes where the focus is. Returns the function that ends the note, and if asked takes the focus back there.
 * Where that element is gone, as the item of a menu is, the focus goes to where the layers below were opened from.
 */
export function rememberFocus(doc: Document): (shouldReturn: boolean) => void {
  const trail = [activeElementOf(doc)!, ...[...origins].pop() ?? []]
  origins.add(trail)
  return (shouldReturn) => {
    if (origins.delete(trail) && shouldReturn) focusFirst(trail, { preventScroll: true })
  }
}
