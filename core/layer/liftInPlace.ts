import type { Stop } from '../dom/listen'
import { liftOver } from '../stack/modal/lift'
import { topModalEntry } from '../stack/order'
import { pathOf } from '../stack/paths'
import { stackIn } from '../stack/stack'
import { nativeModal, topModal } from './topModal'

/** Shows an element that is not teleported over a modal of ours in the top layer, which no z-index could. */
export function liftInPlace(el: HTMLElement): Stop | undefined {
  const doc = el.ownerDocument
  const modal = topModal(doc)
  if (!modal || el.matches('dialog, [popover]') || pathOf(el).includes(modal) || pathOf(modal).includes(el)) return
  const entry = topModalEntry(stackIn(doc))
  if (entry?.elements.includes(modal) && nativeModal(doc)) entry.makeRoom?.()
  return nativeModal(doc) ? undefined : liftOver(el, modal)
}
