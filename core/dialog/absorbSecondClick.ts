import { listen } from '../dom/listen'

/** The longest pause, in milliseconds, that systems allow within a double click. */
const DOUBLE_CLICK = 500

/** If a click on one of its controls is closing a dialog, keeps the second half of a double click from the page. */
export function absorbSecondClick(dialog: Element): void {
  const win = dialog.ownerDocument.defaultView
  const first: (Event & { detail?: number }) | undefined = win?.event
  if (!win || first?.type !== 'click' || !first.detail || first.composedPath().indexOf(dialog) < 1) return

  const stop = listen<MouseEvent>(win, 'mousedown mouseup click dblclick', (event) => {
    if (event.detail < 2) return stop()
    event.preventDefault()
    event.stopImmediatePropagation()
  }, true)
  setTimeout(stop, DOUBLE_CLICK)
}
