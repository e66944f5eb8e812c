import { hearClicks, hearFocus } from './clicks'
import { hearEscape } from './escape'
import { listenForGestures } from './gestures'
import { inOrder } from './order'
import type { Entry, Stack } from './types'

const KEY: unique symbol = /* @__PURE__ */ Symbol.for('vue-knack.open')

/** A document's stack, which all apps and all bundled copies of the library share. */
export function stackIn(doc: Document & { [KEY]?: Stack }): Stack {
  doc[KEY] ??= { doc, entries: new Set(), layers: new Set(), newest: new Set() }
  return doc[KEY]
}

function startListening(stack: Stack): void {
  stack.stopListening = listenForGestures(stack, {
    press: (path, button) => hearClicks(stack, path, button),
    focus: event => hearFocus(stack, event),
    escape: event => hearEscape(stack, event),
    tab: event => inOrder(stack.layers).reverse().some(entry => entry.onTab?.(event)),
  })
}

/** Puts an entry on top of its document's stack, or moves it there. The document is listened to while it has any. */
export function addEntry(doc: Document, entry: Entry): void {
  const stack = stackIn(doc)
  if (!stack.stopListening) startListening(stack)
  if (stack.newest.size === 0) setTimeout(() => stack.newest.clear())
  stack.newest.add(entry)
  stack.entries.delete(entry)
  stack.entries.add(entry)
  if (entry.kind === 'zone') return
  stack.layers.delete(entry)
  stack.layers.add(entry)
  stack.blocker?.refresh()
}

export function removeEntry(doc: Document, entry: Entry): void {
  const stack = stackIn(doc)
  stack.entries.delete(entry)
  if (stack.entries.size === 0) {
    stack.stopListening?.()
    stack.stopListening = undefined
    stack.gesture = undefined
    stack.offspring = undefined
    stack.lastOffered = undefined
  }
  if (stack.layers.delete(entry)) stack.blocker?.refresh()
}
