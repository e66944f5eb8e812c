import { activeElementOf, focus } from '../dom/focus'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { isElement } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { withRollback } from '../dom/withRollback'
import { MODAL_MARK } from './topModal'

/**
 * Keeps a box in the top layer, inside the host that `findHost` names: only a modal's descendants can be used, and only
 * the top layer escapes its clipping. The host is asked for again whenever a modal comes or goes.
 * `move` must put the content into the box or, given none, back where it came from.
 */
export function keepInTopLayer(
  doc: Document,
  findHost: () => Element | undefined,
  move: (box?: HTMLElement) => void,
): Stop {
  const box = createSpacer(doc.body)
  const observer = new MutationObserver((records) => {
    if (records.some(({ type }) => type === 'attributes') || (host && !box.isConnected)) follow()
  })
  let host: Element | undefined
  /** What had the focus in the box when a dialog took it. The browser cannot give it back into a closed dialog. */
  let opener: Element | undefined
  box.popover = 'manual'
  box.style.cssText = 'all:unset;position:fixed;top:0;left:0;width:100%;height:0;pointer-events:auto'

  function moveTo(next?: Element): void {
    const isHostClosed = !!host?.matches('dialog:not([open])')
    const active = activeElementOf(doc)
    const isLost = isHostClosed && (active === doc.body || !!host?.contains(active))
    const focused = isLost ? opener : active
    host = next
    if (host) {
      host.append(box)
      // A video or a canvas draws no children.
      if (!hasBox(box)) doc.body.append(box)
      box.showPopover?.()
      observer.observe(host.getRootNode(), { subtree: true, attributeFilter: ['open', MODAL_MARK], childList: true })
    }
    move(host && box)
    if (!host) box.remove()
    if (focused && (isLost || doc.activeElement === doc.body)) focus(focused, { preventScroll: true })
  }

  function follow(): void {
    const next = findHost()
    // A modal that is written in the content is on top where it is.
    if (next && box.contains(next)) return
    if (next !== host || host && !box.isConnected) moveTo(next)
  }

  function leave(): void {
    observer.disconnect()
    if (host) moveTo()
  }

  return withRollback((stops) => {
    stops.push(listen(doc, 'fullscreenchange', follow), leave, () => box.remove())
    stops.push(listen<FocusEvent>(box, 'focusout', ({ target, relatedTarget }) => {
      const isTaken = isElement(relatedTarget) && !!relatedTarget.closest('dialog') && !box.contains(relatedTarget)
      if (isElement(target) && isTaken) opener = target
    }))
    // Only the focus tells of a dialog that opens in a shadow root.
    stops.push(listen(doc, 'focusin', event => event.composedPath()[0] !== event.target && follow(), true))
    observer.observe(doc, { subtree: true, attributeFilter: ['open', MODAL_MARK] })
    follow()
  })
}
