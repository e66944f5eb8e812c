// What a pointer event does not say of itself.

import { matches } from '../dom/findElement'
import { isElement, rectOf } from '../dom/tree'
import { isDisplayed } from '../dom/visibility'

/** A press on a native dialog's backdrop has the dialog as its target. */
export function isOnBackdrop(event: Event & Partial<MouseEvent>, target: EventTarget): boolean {
  const { clientX, clientY } = event
  if (!event.type.startsWith('pointer') && event.type !== 'contextmenu') return false
  if (clientX === undefined || clientY === undefined || !isElement(target)) return false
  if (!matches(target, 'dialog:modal')) return false
  const { left, right, top, bottom } = rectOf(target)
  return clientX < left || clientX > right || clientY < top || clientY > bottom
}

/** A script's click on a download link, a file input or the like, which nobody could have aimed at. */
export function isHelperClick(event: Event): boolean {
  const [target] = event.composedPath()
  if (event.isTrusted || !isElement(target)) return false
  return target.matches('a[download], a[href]:empty, input[type=file], input[type=color]') || !isDisplayed(target)
}

/** For a press, makes the test of whether it was on a scrollbar, to be asked at its release. */
export function scrollbarTest({ clientX, clientY }: PointerEvent, target: EventTarget): () => boolean {
  if (!isElement(target)) return () => false
  const { documentElement: root } = target.ownerDocument
  const box = target === root ? target.ownerDocument.scrollingElement ?? root : target
  const { scrollTop, scrollLeft } = box

  function isBesideContent(): boolean {
    const { left, top } = target === root ? { left: 0, top: 0 } : rectOf(box)
    const x = clientX - left - box.clientLeft
    const y = clientY - top - box.clientTop
    return (box.scrollHeight > box.clientHeight && (x < 0 || x >= box.clientWidth))
      || (box.scrollWidth > box.clientWidth && y >= box.clientHeight)
  }
  // A scrollbar that lies over the content takes no room, and shows only by what it does.
  return () => box.scrollTop !== scrollTop || box.scrollLeft !== scrollLeft || isBesideContent()
}
