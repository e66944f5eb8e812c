import { matches } from '../dom/findElement'
import { isElement } from '../dom/tree'
import type { Finish, Spot } from './gestures'
import { throughOpeners } from './offspring'
import { innermost, inOrder, nativeModalOn, reachTest } from './order'
import { holdersOf, outsideTest, throughPortals } from './paths'
import { tellAndSee } from './reaction'
import { hasNativePopup, isExtension, isFloating, isUnderStranger, offerTo, popupOver } from './strangers'
import type { Entry, Path, Stack } from './types'

/** Messages stay usable over any layer, and using them dismisses nothing. */
export const MESSAGES = '[data-knack-messages]'

/** A message, ours or another library's, or a browser extension's widget. */
function isBystander(node: EventTarget): boolean {
  if (!isElement(node)) return false
  const isToast = node.matches('[role=alert], [role=status]') && isFloating(node)
  return isToast || node.matches(MESSAGES) || isExtension(node)
}

/** Whether a path outside a layer leads to something that was opened over it. */
function leadsAbove(stack: Stack, layer: Entry, path: Path): boolean {
  const layers = inOrder(stack.layers)
  const nodes = throughPortals(path, stack.layers)
  const above = layers.slice(layers.indexOf(layer) + 1).flatMap(entry => entry.elements)
  return [...above, ...layer.strangers?.() ?? []].some(el => nodes.has(el))
    || isUnderStranger(stack, layer, path)
}

/** Of some entries, those that the user can reach and that a spot is outside of. */
function leftAt(stack: Stack, entries: Entry[], { path, backdropOf }: Spot): Entry[] {
  if (entries.length === 0 || path.some(isBystander)) return []
  const isOutside = outsideTest(throughOpeners(stack, path), stack.entries, backdropOf)
  const isReachable = reachTest(stack, nativeModalOn(path))
  return entries.filter(entry => isOutside(entry) && isReachable(entry)
    && (entry.kind === 'zone' || !leadsAbove(stack, entry, path)))
}

/** Leaves out the zones that only hear while no other is shown inside them. */
function withoutOuter(stack: Stack, hearers: Entry[], path: Path): Entry[] {
  if (!hearers.some(entry => entry.wants.topOnly)) return hearers
  const top = new Set(innermost([...stack.entries].filter(reachTest(stack, nativeModalOn(path)))))
  return hearers.filter(entry => !entry.wants.topOnly || top.has(entry))
}

/** Every zone hears a click outside it. Then the highest layer takes it, unless it has closed something in that. */
function deliver(stack: Stack, hearers: Entry[], event: Event): void {
  const zones = hearers.filter(entry => entry.kind === 'zone')
  const layer = inOrder(hearers.filter(entry => entry.kind !== 'zone')).at(-1)

  function tell(entries: Entry[]): void {
    // One handler may close another's entry.
    for (const entry of entries) if (stack.entries.has(entry)) entry.ask('outside', event)
  }

  if (!layer) return tell(zones)
  const isInModal = (zone: Entry): boolean => layer.elements.some(el => holdersOf(zone, stack.entries).has(el))
  const inner = layer.isModal ? zones.filter(isInModal) : []
  tell(zones.filter(zone => !inner.includes(zone)))
  if (inner.length === 0) return tell([layer])
  tellAndSee(inner, () => tell(inner), hasReacted => tell(hasReacted ? [] : [layer]))
}

/** A press that closes someone else's list over a modal must not take the form in that modal with it. */
function isShielded(stack: Stack, entry: Entry, path: Path): boolean {
  return !!entry.isModal && (hasNativePopup(stack, entry, path) || offerTo(stack, popupOver(stack, entry, [])))
}

/** Settles who hears a press as it starts, so that what the press itself shows, hides or removes has no say. */
export function hearClicks(stack: Stack, pressed: Spot, button: 'main' | 'menu'): Finish {
  const wanting = [...stack.entries].filter(({ wants }) => button === 'main' ? wants.outside : wants.rightClick)
  const hearers = withoutOuter(stack, leftAt(stack, wanting, pressed), pressed.path)
    .filter(entry => !isShielded(stack, entry, pressed.path))

  return (event, released) => {
    const isSameSpot = released.path[0] === pressed.path[0] && released.backdropOf === pressed.backdropOf
    const path = throughOpeners(stack, released.path)
    deliver(stack, isSameSpot ? hearers : hearers.filter(outsideTest(path, stack.entries, released.backdropOf)), event)
  }
}

/** Tells those who want to know that the focus has moved outside them, other than by a pointer. */
export function hearFocus(stack: Stack, event: Event): void {
  const path = event.composedPath()
  // The press that opened an entry, before there was a stack to see it, goes on to focus what it pressed.
  const isPressed = matches(path[0], ':hover')
  const wanting = [...stack.entries].filter(entry => entry.wants.focus && !(isPressed && stack.newest.has(entry)))
  for (const entry of leftAt(stack, wanting, { path })) entry.ask('focus', event)
}
