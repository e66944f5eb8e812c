import { activeElementOf } from '../dom/focus'
import { catchTab, focusFirst, tabStopsOf } from '../layer/holdFocus'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'

/** The reference of each open popup that is rendered away from it. */
const references = new WeakMap<Element, HTMLElement>()

/** Where Tab stops: of a group of radio buttons, at the checked one only. */
function stopsIn(parent: Element): HTMLElement[] {
  const all = tabStopsOf(parent) as HTMLInputElement[]
  const checked = all.filter(el => el.type === 'radio' && el.name && el.checked)
  return all.filter(el => el.type !== 'radio' || el.checked || !checked.some(({ name, form }) => name === el.name && form === el.form))
}

function partsOf(reference: HTMLElement): HTMLElement[] {
  return [reference, ...stopsIn(reference)].filter(el => el.tabIndex >= 0 && !el.matches(':disabled') && el.checkVisibility?.() !== false)
}

/** Focuses what follows a reference. At the end of an outer popup, that is what follows its reference in turn. */
function focusAfter(reference: HTMLElement): void {
  const outer = ancestorsOf(reference).find(box => references.has(box))
  const scope = outer ?? reference.ownerDocument.body
  const stops = stopsIn(scope).filter(el => [el, ...ancestorsOf(el)].find(box => box === scope || references.has(box)) === scope)
  const last = stops.indexOf(partsOf(reference).pop()!)
  const next = last >= 0 ? last + 1 : stops.findIndex(el => reference.compareDocumentPosition(el) & el.DOCUMENT_POSITION_FOLLOWING)
  if (next >= 0 && focusFirst(stops.slice(next))) return
  if (outer) focusAfter(references.get(outer)!)
  else focusFirst(stops)
}

/** Puts a popup that is rendered elsewhere into the Tab order, right after its reference. */
export function tabAfter(reference: HTMLElement, popup: HTMLElement, onLeave: () => void): Stop {
  const doc = popup.ownerDocument
  // Another library's dialog would pull back the focus that it sees leaving for the popup.
  const isInTrap = !!reference.closest('[aria-modal=true]:not([data-knack-layer], dialog)')
  references.set(popup, reference)

  function leave(isBack: boolean): void {
    if (isBack) return void focusFirst([...partsOf(reference).reverse(), reference])
    focusAfter(reference)
    onLeave()
  }

  const stops = [
    () => references.delete(popup),
    listen<KeyboardEvent>(doc, 'keydown', (event) => {
      if (event.key !== 'Tab') return
      const active = activeElementOf(doc)
      if (active === popup && event.shiftKey) {
        if (focusFirst(partsOf(reference).reverse())) event.preventDefault()
      }
      else if (event.composedPath().includes(popup)) {
        catchTab(popup, event.shiftKey, 'position:absolute', () => leave(event.shiftKey))
      }
      else if (!event.shiftKey && active === (reference === doc.body ? reference : partsOf(reference).pop()) && focusFirst(stopsIn(popup))) {
        event.preventDefault()
      }
    }, true),
  ]
  if (isInTrap) {
    stops.push(
      listen(popup, 'focusin focusout', event => event.stopPropagation()),
      listen<FocusEvent>(doc, 'focusout', ({ target, relatedTarget }) => {
        if (popup.contains(relatedTarget as Node | null)) setTimeout(listen(target!, 'focusout', event => event.stopPropagation()))
      }, true),
    )
  }
  return () => stopAll(stops)
}
