import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { withRollback } from '../dom/withRollback'
import { openModal } from '../layer/openModal'
import { watchNavigation } from '../stack/navigation'
import { addEntry, removeEntry } from '../stack/stack'
import type { Entry } from '../stack/types'
import { swallowInput } from './blockBox'

/** What a mask does to the page, apart from being seen. */
export interface Hold {
  /** Gives the page back to the user. The mask stays drawn. */
  leave: Stop
  stop: Stop
}

/** Only the frame in it decides whether the pointer gets through. */
const FILLS_WINDOW = 'all:unset;position:fixed;inset:0;pointer-events:none'

/** An entry that wants no gesture. The stack knows its elements as ours, and leaves them no Escape. */
function addBystander(doc: Document, elements: Element[], stops: Stop[]): Entry {
  const entry: Entry = { kind: elements.length > 0 ? 'message' : 'zone', elements, ignore: [], wants: {}, ask() {} }
  stops.push(() => removeEntry(doc, entry))
  addEntry(doc, entry)
  return entry
}

/** Puts the frame in an unseen modal that nobody can dismiss. Modals and messages that come later go above it. */
export function blockWindow(body: Element, frame: HTMLElement, label: string): Hold {
  const dialog = body.ownerDocument.createElement('dialog')
  dialog.style.cssText = FILLS_WINDOW
  dialog.setAttribute('aria-label', label)
  dialog.append(frame)
  let leave: Stop

  const stop = withRollback((stops) => {
    stops.push(swallowInput(dialog), () => dialog.remove())
    body.append(dialog)
    const modal = openModal(dialog, {
      ask(reason) {
        // A phone's back button, pressed twice, closes any native modal.
        if (reason === 'close' && !dialog.popover) dialog.showModal()
      },
    })
    stops.unshift(modal.stop)
    leave = modal.leave
    // No inline style reaches a backdrop.
    dialog.animate?.({ opacity: 0 }, { fill: 'forwards', pseudoElement: '::backdrop' })
  })
  return { leave: () => leave(), stop }
}

/** Shows the frame over all that is open, and takes nothing from it. */
export function floatOverWindow(body: Element, frame: HTMLElement): Hold {
  const host = createSpacer(body)
  host.style.cssText = FILLS_WINDOW
  // For a browser with no top layer.
  host.style.zIndex = '2147483647'
  host.popover = 'manual'
  host.append(frame)
  const stop = withRollback((stops) => {
    stops.push(() => host.remove())
    body.append(host)
    host.showPopover?.()
    addBystander(body.ownerDocument, [host], stops)
  })
  return { leave() {}, stop }
}

/** Calls back when the user goes to another page. Each caller of a shared mask may belong to a different one. */
export function onNewPage(doc: Document, callback: () => void): Stop {
  return withRollback((stops) => {
    stops.push(watchNavigation(doc, addBystander(doc, [], stops), ({ isNewPage }) => isNewPage && callback()))
  })
}
