import { activeElementOf } from '../dom/focus'
import { isComposing } from '../dom/keys'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { rectOf } from '../dom/tree'
import { focusFirst, rememberFocus, tabStopsOf, wrapTab } from './holdFocus'
import { topModal } from './topModal'

/** Why a layer is asked to close. `close` is a `<dialog>` that has closed by itself, as its form can make it. */
export type DismissReason = 'escape' | 'outside' | 'focus' | 'close'

/** Shows a `<dialog>` as a modal layer: the focus held and returned, and Escape kept from what is below. */
export function openModal(dialog: HTMLDialogElement, dismiss: (reason: DismissReason, event: Event) => void): Stop {
  const doc = dialog.ownerDocument
  const returnFocus = rememberFocus(doc)
  const isTop = (): boolean => (topModal(doc) ?? dialog) === dialog
  let isPressedOutside = false

  function isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
    const { left, right, top, bottom } = rectOf(dialog)
    return target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom)
  }

  const stops = [
    wrapTab(dialog, isTop),
    // On the root: after the handlers inside have had their turn, and before other libraries' on the document.
    listen<KeyboardEvent>(doc.documentElement, 'keydown', (event) => {
      if (event.key !== 'Escape' || !isTop()) return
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
    listen<PointerEvent>(dialog, 'pointerdown', event => isPressedOutside = isOnBackdrop(event)),
    listen<MouseEvent>(dialog, 'click', (event) => {
      if (isPressedOutside && isOnBackdrop(event) && !event.defaultPrevented) dismiss('outside', event)
    }),
  ]
  // The DOMs that unit tests run in have no modal dialogs.
  if (dialog.showModal) dialog.showModal()
  else dialog.open = true
  // Over another modal, WebKit still takes the dialog for inert until it is laid out, and leaves the focus below.
  rectOf(dialog)
  const wanted = dialog.querySelector('[autofocus]')
  if (wanted || !dialog.matches(':focus-within')) focusFirst([wanted, ...tabStopsOf(dialog), dialog])

  return () => {
    stopAll(stops)
    const above = dialog.open && !dialog.matches(':focus-within') ? activeElementOf(doc) : null
    dialog.close?.()
    // WebKit gives the focus back even from under a modal that is still open, where Enter would then act unseen.
    focusFirst([above], { preventScroll: true })
    returnFocus(doc.activeElement === doc.body || dialog.contains(doc.activeElement))
  }
}
