import { afterLeave } from '../dom/afterLeave'
import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { withRollback } from '../dom/withRollback'
import { openModal } from '../layer/openModal'
import type { ModalOptions } from '../layer/openModal'
import { watchBackButton } from '../layer/watchBackButton'
import { absorbSecondClick } from './absorbSecondClick'

export interface DialogOptions extends ModalOptions {
  /** Keeps the page from scrolling. A dialog that `hidesPage` covers the scrollbar's room too. */
  lock?: { hidesPage: boolean }
}

export interface PresentedDialog {
  /** Frees the page and the focus now, and calls `done` once its leave transition has ended: with none, at once. */
  leave: (done: Stop) => void
  /** Ends it wholly, and calls no `done`. */
  stop: Stop
}

/** A dialog that goes with its container fires no event, and would leave the page blocked. */
function watchRemoval(dialog: Element, ask: ModalOptions['ask']): Stop {
  const observer = new MutationObserver(() => dialog.isConnected || ask('close', new Event('close')))
  observer.observe(dialog.ownerDocument, { childList: true, subtree: true })
  return () => observer.disconnect()
}

/** Leaves a dialog that has closed in sight, and out of everybody's reach. */
function keepAsPicture(dialog: HTMLDialogElement): void {
  dialog.inert = true
  dialog.setAttribute('aria-hidden', 'true')
  dialog.removeAttribute('aria-modal')
  // One that had to be a native modal has left the top layer.
  if (dialog.popover || !dialog.isConnected) return
  dialog.popover = 'manual'
  dialog.showPopover?.()
}

/** Shows a service's `<dialog>` as a modal, from its opening to the end of its leave transition. */
export function presentDialog(dialog: HTMLDialogElement, { lock, ...options }: DialogOptions): PresentedDialog {
  const whileOpen: Stop[] = []
  const untilGone: Stop[] = []
  const stop = withRollback((stops) => {
    stops.push(() => stopAll(whileOpen), () => stopAll(untilGone))
    const modal = openModal(dialog, options, lock && { ...lock, stops: untilGone })
    untilGone.unshift(modal.stop)
    whileOpen.push(modal.leave, watchRemoval(dialog, options.ask))
    if (dialog.popover) whileOpen.push(watchBackButton(dialog))
  })

  function leave(done: Stop): void {
    try {
      stopAll(whileOpen)
      absorbSecondClick(dialog)
      keepAsPicture(dialog)
    }
    finally {
      untilGone.push(afterLeave(dialog, done))
    }
  }

  return { leave, stop }
}
