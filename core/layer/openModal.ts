import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { windowOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { raiseLayer, removeLayer, stackOf } from '../zIndex/zIndexStack'
import type { StackLayer } from '../zIndex/zIndexStack'
import { rememberFocus } from './holdFocus'
import { createShield, showOverShield } from './popoverModal'
import { listenToDialog, showDialog } from './showDialog'
import { showLayer } from './showLayer'
import type { Layer, LockRequest } from './showLayer'
import { nativeModal } from './topModal'

export type ModalOptions = Pick<Layer, 'ask' | 'portals' | 'onNavigate'>

export interface Modal {
  /** Frees the page and gives the focus back. The dialog stays drawn, for a leave transition, where it can. */
  leave: Stop
  /** Ends it wholly. */
  stop: Stop
}

/**
 * Shows a `<dialog>` of ours as a modal. It is put in the top layer as a popover, and the stack blocks the page: under
 * `showModal()` no other library's list could show over it, and no live region could speak. Only over a native modal
 * or a fullscreen element, outside which a popover would be inert, is it a native modal too.
 */
export function openModal(dialog: HTMLDialogElement, options: ModalOptions, lock?: LockRequest): Modal {
  const doc = dialog.ownerDocument
  const zIndexes = stackOf(windowOf(dialog))
  const place: StackLayer = { least: 0, value: 0, onChange() {} }
  const shield = 'showPopover' in dialog && !nativeModal(doc) ? createShield(dialog) : undefined
  /** What ends as the dialog starts to leave. */
  const whileOpen: Stop[] = []
  const leave = (): void => stopAll(whileOpen)

  function showAsPopover(backdrop: HTMLElement, stops: Stop[]): void {
    stops.push(...['popover', 'open', 'aria-modal'].map(name => () => dialog.removeAttribute(name)))
    whileOpen.push(...listenToDialog(dialog, options.ask))
    whileOpen.unshift(showOverShield(dialog, backdrop))
    dialog.setAttribute('aria-modal', 'true')
  }

  const stop = withRollback((stops) => {
    const returnFocus = rememberFocus(doc)
    stops.push(leave, () => removeLayer(zIndexes, place))
    raiseLayer(zIndexes, place)
    try {
      if (shield) showAsPopover(shield, stops)
      else whileOpen.push(showDialog(dialog, true, options.ask))
      whileOpen.unshift(showLayer({
        ...options,
        el: dialog,
        isModal: true,
        backdrop: shield,
        ignore: [],
        wants: { escape: true, outside: true },
        zIndex: () => place.value,
      }, lock))
    }
    finally {
      whileOpen.push(() => returnFocus(doc.activeElement === doc.body || dialog.matches(':focus-within'), dialog))
    }
  })
  return { leave, stop }
}
