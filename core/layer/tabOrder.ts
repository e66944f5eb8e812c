// Puts a layer that is rendered elsewhere into the Tab order, right after what opened it.

import { matches } from '../dom/findElement'
import { focusFirst } from '../dom/focus'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { isSpacer } from '../dom/observeMutations'
import { gapAfter, isUsable, stopsFrom, tabStopsOf } from '../dom/tabStops'
import type { Walk } from '../dom/tabStops'
import { ancestorsOf, isElement } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { pathOf } from '../stack/paths'
import { DIALOG } from '../stack/strangers'
import type { Entry, Path } from '../stack/types'
import { afterTab, createCatcher, keepForTab } from './catchTab'

/** For each layer that is out of its place, gives the node that it follows now. */
const places = new WeakMap<Element, () => Node>()
/** The references of popups, which may be opened with no press and no focus. */
const references = new WeakMap<Element, Element>()

/** Finds the stops that Tab meets where they are rendered. */
export const IN_PLACE: Walk = { skip: el => places.has(el) || isSpacer(el), withScrollers: true }

/** Has a popup follow its reference, whatever opened it. */
export function setReference(popup: Element, reference: Element): Stop {
  references.set(popup, reference)
  return () => references.delete(popup)
}

/** Focuses the stop after a node's end, or the last up to there. At the end of an outer layer, it goes on outside. */
function focusBeside(node: Node, isBack: boolean, body: Element): boolean {
  const scope = ancestorsOf(node).find(box => places.has(box) || matches(box, `${DIALOG}, dialog:modal`)) ?? body
  if (focusFirst(stopsFrom(gapAfter(node), isBack, scope, IN_PLACE))) return true
  const outerPlace = places.get(scope)?.()
  if (outerPlace) return focusBeside(outerPlace, isBack, body)
  const stops = tabStopsOf(scope, IN_PLACE)
  return focusFirst(isBack ? stops.reverse() : stops)
}

function leadOut(el: HTMLElement, place: Node, event: KeyboardEvent): void {
  const { shiftKey: isBack } = event
  const leave = (): boolean => (isBack && isElement(place) && place.childElementCount === 0 && focusFirst([place]))
    || focusBeside(place, isBack, el.ownerDocument.body)
  // No stop can be put before a layer that has the focus itself.
  if (isBack && event.composedPath()[0] === el) {
    if (leave()) event.preventDefault()
    return
  }
  const catcher = createCatcher(el, leave)
  el[isBack ? 'prepend' : 'append'](catcher)
  keepForTab(event, catcher)
}

function leadIn(el: HTMLElement, place: Node, event: KeyboardEvent): void {
  const stops = tabStopsOf(el, IN_PLACE)
  if (el.hasAttribute('inert') || !stops.some(isUsable)) return
  // Tab must not also find it where it is rendered.
  const free = (): void => el.removeAttribute('inert')
  el.setAttribute('inert', '')
  afterTab(event, free)

  const catcher = createCatcher(el, () => {
    free()
    focusFirst(event.shiftKey ? stops.reverse() : stops)
  })
  const { slot, tabIndex }: Node & { slot?: string, tabIndex?: number } = place
  if (slot) catcher.slot = slot
  catcher.tabIndex = Math.max(tabIndex ?? 0, 0)
  place.parentNode?.insertBefore(catcher, place.nextSibling)
  keepForTab(event, catcher)
}

/** Another library's dialog would pull back the focus that it sees leaving for the layer. */
function hideFromTrap(el: HTMLElement, trap: Element): Stop[] {
  const conceal = (event: Event): void => event.stopPropagation()
  return [
    listen(el, 'focusin focusout', conceal),
    listen<FocusEvent>(trap, 'focusout', ({ target, relatedTarget }) => {
      if (!target || !isElement(relatedTarget) || !el.contains(relatedTarget)) return
      // For this one event, which has yet to reach its target.
      setTimeout(listen(target, 'focusout', conceal))
    }, true),
  ]
}

export interface TabOrder {
  onTab: NonNullable<Entry['onTab']>
  stop: Stop
}

/** `home` is where the layer stands in its framework's tree, which serves while there is no opener to be seen. */
export function followInTabOrder(el: HTMLElement, home: Node, opener?: Element): TabOrder {
  function findPlace(): Node {
    const isFit = (each?: Element): boolean => !!each && isVisible(each) && !pathOf(each).includes(el)
    return [references.get(el), opener].find(isFit) ?? home
  }

  function onTab(event: KeyboardEvent): boolean {
    const path: Path = event.composedPath()
    const isInside = path.includes(el)
    if (isInside) leadOut(el, findPlace(), event)
    else leadIn(el, findPlace(), event)
    return isInside
  }

  const trap = ancestorsOf(findPlace()).find(box => box.matches(`${DIALOG}:not([data-knack-layer], dialog)`))
  places.set(el, findPlace)
  const stops = [() => places.delete(el), ...trap && !trap.contains(el) ? hideFromTrap(el, trap) : []]
  return { onTab, stop: () => stopAll(stops) }
}
