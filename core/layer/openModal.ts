import { activeElementOf } from '../dom/focus'
import { isComposing } from '../dom/keys'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { rectOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { focusFirst, rememberFocus, tabStopsOf, wrapTab } from './holdFocus'
import { topModal } from './topModal'

/** Why a layer is asked to close. `close` is a `<dialog>` that has closed by itself, as its form can make it. */
export type DismissReason = 'escape' | 'outside' | 'focus' | 'close'

type Dismiss = (reason: DismissReason, event: Event) => void

function isTop(dialog: HTMLDialogElement): boolean {
  return (topModal(dialog.ownerDocument) ?? dialog) === dialog
}

function listenForDismissal(dialog: HTMLDialogElement, dismiss: Dismiss): Stop[] {
  const doc = dialog.ownerDocument
  let isPressedOutside = false

  function isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
    const { left, right, top, bottom } = rectOf(dialog)
    return target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom)
  }

  return [
    // On the root: after the handlers inside have had their turn, and before other libraries' on the document.
    listen<KeyboardEvent>(doc.documentElement, 'keydown', (event) => {
      if (event.key !== 'Escape' || !isTop(dialog)) return
      const isNew = !event.defaultPrevented && !event.repeat && !isComposing(event)
      event.stopImmediatePropagation()
      event.preventDefault()
      if (isNew) dismiss('escape', event)
    }),
    // A phone's back button. A file input's `cancel` bubbles up here too.
    listen(dialog, 'cancel', (event) => {
      if (event.target !== dialog) return
      event.preventDefault()
      dismiss('escape', event)
    }),
    listen(dialog, 'close', event => dialog.open || dismiss('close', event)),
    listen<PointerEvent>(dialog, 'pointerdown', (event) => {
      isPressedOutside = isOnBackdrop(event)
    }),
    listen<MouseEvent>(dialog, 'click', (event) => {
      if (isPressedOutside && isOnBackdrop(event) && !event.defaultPrevented) dismiss('outside', event)
    }),
  ]
}

function moveFocusIn(dialog: HTMLDialogElement): void {
  // Over another modal, WebKit still takes the dialog for inert until it is laid out, and leaves the focus below.
  rectOf(dialog)
  const wanted = dialog.querySelector('[autofocus]')
  if (wanted || !dialog.matches(':focus-within')) focusFirst([wanted, ...tabStopsOf(dialog), dialog])
}

function close(dialog: HTMLDialogElement): void {
  const above = dialog.open && !dialog.matches(':focus-within') ? activeElementOf(dialog.ownerDocument) : null
  if (dialog.close) dialog.close()
  else dialog.open = false
  // WebKit gives the focus back even from under a modal that is still open, where Enter would then act unseen.
  focusFirst([above], { preventScroll: true })
}

/** Shows a `<dialog>` as a modal layer: the focus held and returned, and Escape kept from what is below. */
export function openModal(dialog: HTMLDialogElement, dismiss: Dismiss): Stop {
  const doc = dialog.ownerDocument
  return withRollback((stops) => {
    const returnFocus = rememberFocus(doc)
    stops.push(() => returnFocus(doc.activeElement === doc.body || dialog.contains(doc.activeElement)))
    stops.push(wrapTab(dialog, () => isTop(dialog)), ...listenForDismissal(dialog, dismiss))
    // The DOMs that unit tests run in have no modal dialogs.
    if (dialog.showModal) dialog.showModal()
    else dialog.open = true
    // Only now: a dialog that refused, being open already, is not ours to close. It closes before the focus returns.
    stops.unshift(() => close(dialog))
    moveFocusIn(dialog)
  })
}
