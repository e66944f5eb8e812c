import { matches } from '../../dom/findElement'
import { activeElementOf } from '../../dom/focus'
import type { Stop } from '../../dom/listen'
import { isVisible } from '../../dom/visibility'
import { floatersOf } from '../floaters'
import { controlledBy, pathOf, throughPortals } from '../paths'
import { DIALOG, isInTopLayer, isPaintedAbove, zIndexAgainst } from '../strangers'
import type { Entry, Stack } from '../types'
import { liftOver } from './lift'

const POPUP = `${DIALOG}, [role=dialog], [role=alertdialog], [role=menu], [role=listbox], [role=tooltip], [role=alert]`

/** What others show over one modal. */
export interface Guests {
  list: () => Element[]
  /** Admits those of some floating elements that belong over the modal, and drops the guests that have gone. */
  review: (floaters: Element[]) => 'changed' | 'same'
  stop: Stop
}

const holds = (el: Element, selector: string): boolean => el.matches(selector) || !!el.querySelector(selector)

export function createGuests(stack: Stack, modal: Entry): Guests {
  const [el] = modal.elements
  /** Each guest, and the way to undo its lifting. */
  const guests = new Map<Element, Stop | undefined>()
  const floaters = floatersOf(stack.doc)
  /** What was shown before the modal, and stays below it for as long as it is shown. */
  const earlier = new Set([...floaters, ...[...stack.doc.querySelectorAll(DIALOG)].filter(isVisible)])

  function isOurs(floater: Element): boolean {
    const isBackdrop = matches(floater, '[data-knack-backdrop]')
    return isBackdrop || el.contains(floater)
      || [...stack.layers].some(entry => entry.elements.some(own => floater.contains(own)))
  }

  /** Whether a newcomer that is drawn below was meant to be on top: its library only counts z-indexes differently. */
  function isMeantAbove(floater: Element): boolean {
    if ([...earlier].some(each => floater.contains(each))) return false
    if (holds(floater, DIALOG)) return true
    if (!floatersOf(stack.doc).includes(floater)) return false
    const focused = activeElementOf(stack.doc)
    const { gesture } = stack
    return holds(floater, POPUP)
      || zIndexAgainst(floater, el) > (modal.zIndex?.() ?? Infinity)
      || throughPortals(pathOf(floater), [modal]).has(el)
      || (!!focused && controlledBy(focused).some(popup => floater.contains(popup)))
      || (!!gesture?.isUnderWay && gesture.path.includes(el))
  }

  function admit(floater: Element): boolean {
    if (guests.has(floater) || isOurs(floater)) return false
    if (isPaintedAbove(floater, el) || (isInTopLayer(floater) && !earlier.has(floater))) guests.set(floater, undefined)
    else if (isMeantAbove(floater)) guests.set(floater, liftOver(floater as HTMLElement, el))
    return guests.has(floater)
  }

  function dismiss(guest: Element): void {
    guests.get(guest)?.()
    guests.delete(guest)
  }

  for (const floater of floaters) if (!isInTopLayer(floater)) admit(floater)

  return {
    list: () => [...guests.keys()],
    review(candidates) {
      for (const each of earlier) if (!isVisible(each)) earlier.delete(each)
      const gone = [...guests.keys()].filter(guest => !isVisible(guest))
      gone.forEach(dismiss)
      const admitted = candidates.filter(admit)
      return gone.length + admitted.length > 0 ? 'changed' : 'same'
    },
    stop: () => [...guests.keys()].forEach(dismiss),
  }
}
