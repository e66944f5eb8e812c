import { activeElementOf, dropStrayEnter, focusFirst } from '../dom/focus'
import type { Stop } from '../dom/listen'
import { createMutationObserver } from '../dom/observeMutations'
import { stackIn } from '../stack/stack'

/** Honours `autofocus` in a layer that is not modal. The browser does so only once for a page. */
export function honourAutofocus(el: HTMLElement): void {
  if (el.matches(':focus-within')) return
  if (focusFirst(el.querySelectorAll('[autofocus]'), { preventScroll: true })) dropStrayEnter(el.ownerDocument)
}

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
