// What the mouse does in a select's list, besides choosing.

import { matches } from '../dom/findElement'
import { isElement } from '../dom/tree'

const FIELD = 'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]'

/** Keeps the focus in the select's input, unless the press is on a field of the list's own. */
export function onListPress(event: Event): void {
  if (!event.composedPath().some(node => matches(node, FIELD))) event.preventDefault()
}

/** Whether a click does something by itself that the user means. */
function hasOwnEffect({ target }: Event): boolean {
  if (!isElement(target)) return false
  const option = target.closest('[role=option]')
  if (!option) return !!target.closest('a[href], input')
  // Cancelling would take back a tick that the render has just confirmed.
  return 'checked' in target && String(target.checked) === option.getAttribute('aria-selected')
}

/** Keeps a `<label>` around the select from clicking its input, and an option's link or button from acting too. */
export function onListClick(event: Event): void {
  if (!hasOwnEffect(event)) event.preventDefault()
}
