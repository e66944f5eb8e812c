import type { Stop } from '../dom/listen'
import { withRollback } from '../dom/withRollback'
import { floatersOf } from '../stack/floaters'
import { blockPage } from '../stack/modal/blocker'
import { prepareLock } from '../stack/modal/scrollLock'
import { watchNavigation } from '../stack/navigation'
import type { Navigation } from '../stack/navigation'
import { pathOf } from '../stack/paths'
import { addEntry, removeEntry, stackIn } from '../stack/stack'
import { isUnderStranger } from '../stack/strangers'
import type { Entry } from '../stack/types'
import { activeElementOf } from '../dom/focus'
import { awaitAutofocus, honourAutofocus } from './autofocus'
import { takeFocus, wrapTab } from './holdFocus'

/** The parts of an entry that differ between layers. `ignore` and `wants` may be changed while it is shown. */
export interface Layer extends Pick<Entry, 'ignore' | 'wants' | 'portals' | 'backdrop' | 'zIndex' | 'ask' | 'onTab'> {
  el: HTMLElement
  isModal: boolean
  makeRoom?: Entry['makeRoom']
  onNavigate?: (navigation: Navigation) => void
}

/** A scroll lock to come with a layer. It outlasts the layer, through a leave transition. */
export interface LockRequest {
  /** Also covers the scrollbar's room. */
  hidesPage?: boolean
  /** Gets the way to release it. */
  stops: Stop[]
}

/** Keeps Tab in a modal, unless the focus is in another library's dialog over it. */
function holdTab(entry: Entry, el: HTMLElement, event: KeyboardEvent): true {
  const focused = activeElementOf(el.ownerDocument)
  const isElsewhere = focused && isUnderStranger(stackIn(el.ownerDocument), entry, pathOf(focused))
  if (!isElsewhere) wrapTab(el, event)
  return true
}

function entryFor(layer: Layer): Entry {
  const { el, isModal } = layer
  const doc = el.ownerDocument
  const earlier = new Set(isModal ? [] : floatersOf(doc))
  const newcomers = (): Element[] => floatersOf(doc).filter(each => !earlier.has(each))
  const guests = (): Element[] => stackIn(doc).blocker?.guests() ?? []
  const entry: Entry = Object.assign(layer, {
    kind: 'layer' as const,
    elements: [el],
    strangers: isModal ? guests : newcomers,
  })
  if (isModal) entry.onTab = event => holdTab(entry, el, event)
  return entry
}

/** Puts an element that is already drawn on the stack, until the function returned is called. */
export function showLayer(layer: Layer, lock?: LockRequest): Stop {
  const { el, isModal, onNavigate } = layer
  const doc = el.ownerDocument
  const entry = entryFor(layer)
  return withRollback((stops) => {
    // Blocking and locking each restyle the whole page, unless nothing is measured between them.
    const startLock = lock && prepareLock(doc, lock.hidesPage)
    stops.push(() => removeEntry(doc, entry))
    addEntry(doc, entry)
    if (onNavigate) stops.push(watchNavigation(doc, entry, onNavigate))
    if (isModal && !stackIn(doc).blocker) blockPage(stackIn(doc))
    if (startLock) lock.stops.push(startLock())
    if (!isModal) return honourAutofocus(el)
    stops.push(takeFocus(el))
    stops.push(awaitAutofocus(el))
  })
}
