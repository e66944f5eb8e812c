import { activeElementOf, focusFirst } from '../dom/focus'
import type { Stop } from '../dom/listen'
import { createMutationObserver } from '../dom/observeMutations'
import { stackIn } from '../stack/stack'

/** Gives the focus to a field with `autofocus` that is loaded into a modal late, unless anyone has acted by then. */
export function awaitAutofocus(modal: HTMLElement): Stop {
  const doc = modal.ownerDocument
  const { gesture } = stackIn(doc)
  const first = activeElementOf(doc)
  const observer = createMutationObserver(() => {
    const isUntouched = stackIn(doc).gesture === gesture && (activeElementOf(doc) === first || !first?.isConnected)
    if (!isUntouched || focusFirst(modal.querySelectorAll('[autofocus]'))) observer.disconnect()
  })
  if (!modal.querySelector('[autofocus]')) observer.observe(modal, { subtree: true, childList: true })
  return () => observer.disconnect()
}
