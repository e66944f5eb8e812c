import { rememberFocus } from '../layer/holdFocus'
import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { swallowInput } from './blockBox'

/** Blocks the page with an unseen modal dialog that holds the frame. Modals and messages that come later go above it. */
export function coverWindow(el: Element, frame: HTMLElement, label: string): Stop {
  const doc = el.ownerDocument
  const dialog = doc.createElement('dialog')
  const returnFocus = rememberFocus(doc)
  // The DOMs that unit tests run in have no modal dialogs.
  const open = (): void => dialog.showModal?.()
  const stops = [
    swallowInput(frame),
    // On the root: after a message has had its turn, and before other libraries' dialogs on the document.
    listen<KeyboardEvent>(doc.documentElement, 'keydown', (event) => {
      if (event.key !== 'Escape' || ((event.target as Element).closest('dialog') ?? dialog) !== dialog) return
      event.stopImmediatePropagation()
      event.preventDefault()
    }),
    // A phone's back button closes any dialog.
    listen(dialog, 'close', open),
  ]
  dialog.style.cssText = 'all:unset;position:fixed;inset:0'
  dialog.ariaLabel = label
  frame.tabIndex = -1
  dialog.append(frame)
  el.append(dialog)
  open()
  // No inline style reaches a backdrop.
  dialog.animate?.({ opacity: 0 }, { fill: 'forwards', pseudoElement: '::backdrop' })
  return () => {
    stopAll(stops)
    dialog.remove()
    returnFocus(doc.activeElement === doc.body)
  }
}
