import { activeElementOf, focus } from '../dom/focus'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { topModal } from './topModal'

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

/** Makes Tab go round in an element while `isHolding`. All else must be inert, so only the page's ends lead out. */
export function wrapTab(el: HTMLElement, isHolding: () => boolean): Stop {
  const doc = el.ownerDocument
  return listen<KeyboardEvent>(doc, 'keydown', (event) => {
    const { key, shiftKey } = event
    if (key !== 'Tab' || !isHolding()) return
    // No stop can be put before a native dialog that has the focus itself.
    if (shiftKey && el.matches('dialog:focus') && focusFirst(tabStopsOf(el).reverse())) return event.preventDefault()
    catchTab(topModal(doc) ?? doc.body, shiftKey, 'position:fixed;top:0', () =>
      focusFirst([...shiftKey ? tabStopsOf(el).reverse() : tabStopsOf(el), el]))
  }, true)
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
