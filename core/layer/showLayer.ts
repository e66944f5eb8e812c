import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import type { DismissibleLayer } from './dismissal'
import { focusFirst, tabStopsOf } from './holdFocus'
import { addLayer } from './layers'
import { openModal } from './openModal'
import { lockScroll } from './scrollLock'

function takeFocus(el: HTMLElement): Stop[] {
  if (el.matches(':focus-within') || focusFirst([...el.querySelectorAll('[autofocus]'), ...tabStopsOf(el), el])) return []
  el.tabIndex = -1
  el.focus()
  return [() => el.removeAttribute('tabindex')]
}

/** Puts an open layer into effect, until the function returned is called. */
export function showLayer(layer: DismissibleLayer, isLocked: boolean): Stop {
  const { el, isModal } = layer
  const dialog = el.localName === 'dialog' && el as HTMLDialogElement
  const stops = [addLayer(layer)]
  if (isLocked) stops.push(lockScroll(el.ownerDocument))

  if (dialog && isModal) {
    // The Escape key reaches a layer by its turn among the others.
    stops.push(openModal(dialog, (reason, event) => event.type === 'keydown' || layer.dismiss(reason, event)))
  }
  else if (dialog) {
    dialog.open = true
    stops.push(() => dialog.open = false)
  }
  else if (isModal) {
    stops.push(...takeFocus(el))
  }
  return () => stopAll(stops)
}
