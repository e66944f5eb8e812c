import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { withRollback } from '../dom/withRollback'
import { MODAL_MARK } from './topModal'

/** Takes the pointer from the page, which a popover's own `::backdrop` does not. */
export function createShield(dialog: HTMLDialogElement): HTMLElement {
  const shield = createSpacer(dialog)
  shield.popover = 'manual'
  shield.dataset.knackShield = ''
  shield.style.cssText = 'all:unset;position:fixed;inset:0'
  // A press on it must not take the focus out of the dialog.
  shield.onmousedown = event => event.preventDefault()
  return shield
}

/**
 * Opens a dialog as a popover over its shield. The function returned takes the shield away and leaves the dialog drawn,
 * which ends with its attributes `popover` and `open`.
 */
export function showOverShield(dialog: HTMLDialogElement, shield: HTMLElement): Stop {
  return withRollback((stops) => {
    stops.push(() => shield.remove(), () => dialog.removeAttribute(MODAL_MARK))
    dialog.before(shield)
    shield.showPopover()
    dialog.popover = 'manual'
    dialog.showPopover()
    dialog.setAttribute(MODAL_MARK, '')
    dialog.open = true
  })
}
