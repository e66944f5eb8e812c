import { activeElementOf } from '../dom/focus'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { withRollback } from '../dom/withRollback'
import { stackIn } from '../stack/stack'
import type { Entry } from '../stack/types'
import { focusFirst } from './holdFocus'

export const isDialog = (el: Element): el is HTMLDialogElement => el.localName === 'dialog'

/** Hears the ways in which the browser closes a `<dialog>` by itself. */
export function listenToDialog(dialog: HTMLDialogElement, ask: Entry['ask']): Stop[] {
  const stack = stackIn(dialog.ownerDocument)
  return [
    listen(dialog, 'cancel', (event) => {
      // A file input's `cancel` bubbles up here too.
      if (event.target !== dialog) return
      event.preventDefault()
      if (!isHeardByStack()) ask('escape', event)
    }),
    listen(dialog, 'close', event => dialog.open || ask('close', event)),
  ]

  /** The stack has had the key, or the press that `closedby` answers. Not so a phone's Back, or `requestClose()`. */
  function isHeardByStack(): boolean {
    const { gesture } = stack
    if (!gesture) return [...stack.newest].some(entry => entry.elements.includes(dialog))
    const isPressOutside = gesture.kind === 'pointer' && gesture.path.indexOf(dialog) <= 0
    return gesture.isUnderWay && (gesture.kind === 'escape' || isPressOutside)
  }
}

function close(dialog: HTMLDialogElement): void {
  const above = dialog.open && !dialog.matches(':focus-within') ? activeElementOf(dialog.ownerDocument) : null
  if (dialog.close) dialog.close()
  else dialog.open = false
  // WebKit gives the focus back even from under a modal that is still open, where Enter would then act unseen.
  focusFirst([above], { preventScroll: true })
}

/** Opens a `<dialog>` in the browser's own way, until the function returned is called. */
export function showDialog(dialog: HTMLDialogElement, isModal: boolean, ask: Entry['ask']): Stop {
  return withRollback((stops) => {
    stops.push(...listenToDialog(dialog, ask))
    // The DOMs that unit tests run in have no modal dialogs.
    if (isModal && dialog.showModal) dialog.showModal()
    else dialog.open = true
    // The browser has scrolled to the first control, which may be far down.
    if (isModal && !dialog.querySelector('[autofocus]')) dialog.scrollTop = 0
    // Only now: a dialog that refused, being open already, is not ours to close.
    stops.push(isModal ? () => close(dialog) : () => dialog.removeAttribute('open'))
  })
}
