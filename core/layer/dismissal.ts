import { listen } from '../dom/listen'
import { isElement } from '../dom/tree'
import { highest, isCovered, leadsAbove } from './layers'
import type { Layer } from './layers'
import type { DismissReason } from './openModal'

export interface DismissibleLayer extends Layer {
  dismiss: (reason: DismissReason, event: Event) => void
}

const hearers = new WeakMap<Event, DismissibleLayer[]>()

/** Waits until the key has passed the handlers in the layer, since a select there closes its list first. */
function offerEscape(layer: DismissibleLayer, event: Event): void {
  const { body } = layer.el.ownerDocument
  const take = (): void => {
    if (event.defaultPrevented) return
    // Native dialogs go by the first, and other libraries' dialogs by the second.
    event.preventDefault()
    event.stopPropagation()
    layer.dismiss('escape', event)
  }
  if (!event.composedPath().includes(body)) return take()
  setTimeout(listen(body, 'keydown', bubbled => bubbled === event && take()))
}

/** Every layer that a click is outside hears of it, and then the highest takes it. */
function offerClick(layer: DismissibleLayer, event: Event): void {
  if (!hearers.has(event)) {
    hearers.set(event, [])
    // Tells a modal `<dialog>` below that this click on its backdrop is taken.
    if (isElement(event.target) && event.target.localName === 'dialog') event.preventDefault()
    // A select that closes its list stops the click.
    queueMicrotask(() => event.cancelBubble || highest(hearers.get(event)!).dismiss('outside', event))
  }
  hearers.get(event)!.push(layer)
}

export function reasonOf({ type }: Event): Exclude<DismissReason, 'close'> {
  return type === 'keydown' ? 'escape' : type === 'focusin' ? 'focus' : 'outside'
}

/** Decides whether an Escape, or a click or focus outside a layer, is that layer's to take. */
export function offerDismissal(layer: DismissibleLayer, event: Event): void {
  const path = event.composedPath()
  const reason = reasonOf(event)
  if (isCovered(layer, path)) return
  if (reason === 'escape') offerEscape(layer, event)
  else if (leadsAbove(layer, path)) return
  else if (reason === 'focus') layer.dismiss(reason, event)
  else offerClick(layer, event)
}
