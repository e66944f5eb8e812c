import type { Stop } from '../dom/listen'
import { withRollback } from '../dom/withRollback'
import type { DismissibleLayer } from './dismissal'
import { focusFirst, tabStopsOf } from './holdFocus'
import { addLayer } from './layers'
import { openModal } from './openModal'
import { lockScroll } from './scrollLock'

const isDialog = (el: Element): el is HTMLDialogElement => el.localName === 'dialog'

function takeFocus(el: HTMLElement, stops: Stop[]): void {
  if (el.matches(':focus-within') || focusFirst([...el.querySelectorAll('[autofocus]'), ...tabStopsOf(el), el])) return
  el.tabIndex = -1
  stops.push(() => el.removeAttribute('tabindex'))
  el.focus()
}

/** Puts an open layer into effect, until the function returned is called. */
export function showLayer(layer: DismissibleLayer, isLocked: boolean): Stop {
  const { el, isModal } = layer
  return withRollback((stops) => {
    stops.push(addLayer(layer))
    if (isLocked) stops.push(lockScroll(el.ownerDocument))

    if (isDialog(el) && isModal) {
      // The Escape key reaches a layer by its turn among the others.
      stops.push(openModal(el, (reason, event) => event.type === 'keydown' || layer.dismiss(reason, event)))
    }
    else if (isDialog(el)) {
      el.open = true
      stops.push(() => el.removeAttribute('open'))
    }
    else if (isModal) {
      takeFocus(el, stops)
    }
  })
}
