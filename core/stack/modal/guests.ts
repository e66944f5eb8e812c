import { matches } from '../../dom/findElement'
import { activeElementOf } from '../../dom/focus'
import type { Stop } from '../../dom/listen'
import { rectOf } from '../../dom/tree'
import { isVisible } from '../../dom/visibility'
import { MESSAGES } from '../clicks'
import { floatersOf } from '../floaters'
import { controlledBy, pathOf, throughPortals } from '../paths'
import { DIALOG, isFloating, isInTopLayer, isPaintedAbove, isSealed, zIndexAgainst } from '../strangers'
import type { Entry, Stack } from '../types'
import { liftOver } from './lift'

const POPUP = `${DIALOG}, [role=dialog], [role=alertdialog], [role=menu], [role=listbox], [role=tooltip], [role=alert]`
const OURS = `${MESSAGES}, [data-knack-backdrop], [data-knack-shield], [data-leaving]`

/** What others show over one modal. */
export interface Guests {
  list: () => Element[]
  /** Those that have opened over the modal, as against a header or a chat button that stands there for good. */
  popups: () => Element[]
  /** Admits those of some floating elements that belong over the modal, and drops the guests that have gone. */
  review: (floaters: Element[]) => 'changed' | 'same'
  stop: Stop
}

export const isNative = (modal: Entry): boolean => matches(modal.elements[0], 'dialog:modal')

const holds = (el: Element, selector: string): boolean => el.matches(selector) || !!el.querySelector(selector)

const outerFirst = (a: Element, b: Element): number => pathOf(a).length - pathOf(b).length

/** The widest gap, in pixels, that is left between a control and its list. */
const REACH = 40

/** Whether a box hangs just above or below a control, as suggestions do that bear no other sign of whose they are. */
function hangsFrom(floater: Element, control: Element): boolean {
  const box = rectOf(floater)
  const { top, right, bottom, left, height } = rectOf(control)
  const gap = Math.max(box.top - bottom, top - box.bottom)
  return box.left < right && box.right > left && gap > -height / 2 && gap < REACH
}

/** A wrapper with no z-index leaves it to its children to compete. */
function competitorsIn(floater: Element, rival: Element): Element[] {
  const inner = zIndexAgainst(floater, rival) ? [] : [...floater.children].filter(isFloating).filter(isVisible)
  return [floater, ...inner]
}

export function createGuests(stack: Stack, modal: Entry): Guests {
  const [el] = modal.elements
  /** Each guest, and the way to undo its lifting. */
  const guests = new Map<Element, Stop | undefined>()
  const floaters = floatersOf(stack.doc)
  /** What was shown before the modal, and stays below it for as long as it is shown. */
  const earlier = new Set([...floaters, ...[...stack.doc.querySelectorAll(DIALOG)].filter(isVisible)])
  const isOnBody = (floater: Element): boolean => floatersOf(stack.doc).includes(floater)

  function isOurs(floater: Element): boolean {
    return !!floater.closest(OURS) || el.contains(floater)
      || [...stack.layers].some(entry => entry.elements.some(own => floater.contains(own)))
  }

  /** Whether a newcomer that is drawn below was meant to be on top: its library only counts z-indexes differently. */
  function isMeantAbove(floater: Element): boolean {
    // What the modal's own content teleports may have been drawn just before it.
    if (isOnBody(floater) && throughPortals(pathOf(floater), [modal]).has(el)) return true
    if ([...earlier].some(each => floater.contains(each))) return false
    if (holds(floater, DIALOG)) return true
    if (!isOnBody(floater)) return false
    const focused = activeElementOf(stack.doc)
    const { gesture } = stack
    return holds(floater, POPUP)
      || competitorsIn(floater, el).some(each => zIndexAgainst(each, el) > (modal.zIndex?.() ?? Infinity))
      || (!!focused && controlledBy(focused).some(popup => floater.contains(popup)))
      || (!!focused && focused !== el && el.contains(focused) && hangsFrom(floater, focused))
      || (!!gesture?.isUnderWay && gesture.path.includes(el))
  }

  function isAbove(floater: Element): boolean {
    return isSealed(floater) || (isInTopLayer(floater) && !earlier.has(floater))
      || competitorsIn(floater, el).some(each => isPaintedAbove(each, el))
  }

  function admit(floater: Element): boolean {
    if (guests.has(floater) || isOurs(floater)) return false
    if (isAbove(floater)) guests.set(floater, undefined)
    else if (isMeantAbove(floater)) {
      if (isNative(modal)) modal.makeRoom?.()
      if (!isNative(modal)) guests.set(floater, liftOver(floater as HTMLElement, el))
    }
    return guests.has(floater)
  }

  function dismiss(guest: Element): void {
    guests.get(guest)?.()
    guests.delete(guest)
  }

  const standing = [...floaters.filter(each => !isInTopLayer(each)), ...[...stack.doc.body.children].filter(isSealed)]
  standing.forEach(admit)

  return {
    list: () => [...guests.keys()],
    popups: () => [...guests.keys()].filter(guest => holds(guest, DIALOG)
      || (!earlier.has(guest) && (holds(guest, POPUP) || isOnBody(guest)))),
    review(candidates) {
      for (const each of earlier) if (!isVisible(each)) earlier.delete(each)
      const gone = [...guests.keys()].filter(guest => !isVisible(guest))
      gone.forEach(dismiss)
      // A drawer is lifted with its overlay. Lifted first, it would be covered by it.
      const admitted = [...candidates].sort(outerFirst).filter(admit)
      return gone.length + admitted.length > 0 ? 'changed' : 'same'
    },
    stop: () => [...guests.keys()].forEach(dismiss),
  }
}
