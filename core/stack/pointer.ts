// What a pointer event does not say of itself.

import { matches } from '../dom/findElement'
import { isElement, rectOf, styleOf } from '../dom/tree'
import { isDisplayed } from '../dom/visibility'

export type Certainty = 'yes' | 'maybe' | 'no'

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

/** The most that a scrollbar which lies over the content covers, in pixels. */
const OVERLAY_WIDTH = 20

/** Whether a press is on a scrollbar. One that lies over the content takes no room, so its place is only a `maybe`. */
export function scrollbarAt({ clientX, clientY, pointerType }: PointerEvent, target: EventTarget): Certainty {
  if (!isElement(target) || pointerType === 'touch') return 'no'
  const { documentElement: root, scrollingElement } = target.ownerDocument
  if (target !== root && !/auto|scroll/.test(styleOf(target).overflow)) return 'no'
  const box = target === root ? scrollingElement ?? root : target
  const { left, top } = target === root ? { left: 0, top: 0 } : rectOf(box)
  const x = clientX - left - box.clientLeft
  const y = clientY - top - box.clientTop

  function isWithin(width: number): boolean {
    return (box.scrollHeight > box.clientHeight && (x < width || x >= box.clientWidth - width))
      || (box.scrollWidth > box.clientWidth && y >= box.clientHeight - width)
  }
  if (isWithin(0)) return 'yes'
  return isWithin(OVERLAY_WIDTH) ? 'maybe' : 'no'
}
