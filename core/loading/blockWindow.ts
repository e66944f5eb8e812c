import type { Stop } from '../dom/listen'
import { withRollback } from '../dom/withRollback'
import { openModal } from '../layer/openModal'
import { swallowInput } from './blockBox'

/** Puts the frame in an unseen modal that nobody can dismiss. Modals and messages that come later go above it. */
export function blockWindow(body: Element, frame: HTMLElement, label: string): Stop {
  const dialog = body.ownerDocument.createElement('dialog')
  dialog.style.cssText = 'all:unset;position:fixed;inset:0'
  dialog.setAttribute('aria-label', label)
  frame.tabIndex = -1
  dialog.append(frame)

  return withRollback((stops) => {
    stops.push(swallowInput(frame), () => dialog.remove())
    body.append(dialog)
    stops.unshift(openModal(dialog, {
      ask(reason) {
        // A phone's back button, pressed twice, closes any native modal.
        if (reason === 'close' && !dialog.popover) dialog.showModal()
      },
    }).stop)
    // No inline style reaches a backdrop.
    dialog.animate?.({ opacity: 0 }, { fill: 'forwards', pseudoElement: '::backdrop' })
  })
}
