import { activeElementOf } from '../dom/focus'
import { catchTab, focusFirst, tabStopsOf } from '../layer/holdFocus'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'
import { isDisplayed } from '../dom/visibility'
import { isWithin } from './isWithin'

/** The reference of each open popup that is rendered away from it. */
const references = new WeakMap<Element, HTMLElement>()

const isRadio = (el: Element): el is HTMLInputElement => el.matches('input[type=radio]')

/** Where Tab stops: of a group of radio buttons, at the checked one only. */
function stopsIn(parent: Element): HTMLElement[] {
  const all = tabStopsOf(parent)
  const checked = all.filter(isRadio).filter(radio => radio.name && radio.checked)
  const isPassedOver = (radio: HTMLInputElement): boolean =>
    !radio.checked && checked.some(({ name, form }) => name === radio.name && form === radio.form)
  return all.filter(el => !isRadio(el) || !isPassedOver(el))
}

function partsOf(reference: HTMLElement): HTMLElement[] {
  return [reference, ...stopsIn(reference)]
    .filter(el => el.tabIndex >= 0 && !el.matches(':disabled') && isDisplayed(el))
}

/** The stops in the page or in a popup, without those of the popups that are rendered within it. */
function ownStopsIn(scope: Element): HTMLElement[] {
  const scopeOf = (el: HTMLElement): Element | undefined =>
    [el, ...ancestorsOf(el)].find(box => box === scope || references.has(box))
  return stopsIn(scope).filter(el => scopeOf(el) === scope)
}

function stopsAfter(reference: HTMLElement, stops: HTMLElement[]): HTMLElement[] {
  const lastPart = partsOf(reference).at(-1)
  if (lastPart && stops.includes(lastPart)) return stops.slice(stops.indexOf(lastPart) + 1)
  const next = stops.findIndex(el => reference.compareDocumentPosition(el) & el.DOCUMENT_POSITION_FOLLOWING)
  return next < 0 ? [] : stops.slice(next)
}

/** Focuses what follows a reference. At the end of an outer popup, that is what follows its reference in turn. */
function focusAfter(reference: HTMLElement): void {
  const outer = ancestorsOf(reference).find(box => references.has(box))
  const stops = ownStopsIn(outer ?? reference.ownerDocument.body)
  if (focusFirst(stopsAfter(reference, stops))) return
  const outerReference = outer && references.get(outer)
  if (outerReference) focusAfter(outerReference)
  else focusFirst(stops)
}

/** Another library's dialog would pull back the focus that it sees leaving for the popup. */
function hideFocusFromTrap(popup: HTMLElement): Stop[] {
  const conceal = (event: Event): void => event.stopPropagation()
  return [
    listen(popup, 'focusin focusout', conceal),
    listen<FocusEvent>(popup.ownerDocument, 'focusout', ({ target, relatedTarget }) => {
      if (!target || !isWithin(relatedTarget, popup)) return
      // For this one event, which has yet to reach its target.
      const stop = listen(target, 'focusout', conceal)
      setTimeout(stop)
    }, true),
  ]
}

/** Puts a popup that is rendered elsewhere into the Tab order, right after its reference. */
export function tabAfter(reference: HTMLElement, popup: HTMLElement, onLeave: () => void): Stop {
  const doc = popup.ownerDocument
  const isInTrap = !!reference.closest('[aria-modal=true]:not([data-knack-layer], dialog)')
  const lastPart = (): HTMLElement | undefined => reference === doc.body ? reference : partsOf(reference).at(-1)

  function leaveBackwards(): void {
    focusFirst([...partsOf(reference).reverse(), reference])
  }

  function leaveForwards(): void {
    focusAfter(reference)
    onLeave()
  }

  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Tab') return
    const active = activeElementOf(doc)
    if (active === popup && event.shiftKey) {
      if (focusFirst(partsOf(reference).reverse())) event.preventDefault()
    }
    else if (event.composedPath().includes(popup)) {
      catchTab(popup, event.shiftKey, 'position:absolute', event.shiftKey ? leaveBackwards : leaveForwards)
    }
    else if (!event.shiftKey && active === lastPart()) {
      if (focusFirst(stopsIn(popup))) event.preventDefault()
    }
  }

  references.set(popup, reference)
  const stops = [() => references.delete(popup), listen(doc, 'keydown', onKeydown, true)]
  if (isInTrap) stops.push(...hideFocusFromTrap(popup))
  return () => stopAll(stops)
}
