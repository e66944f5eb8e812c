import { guarded } from '../dom/guarded'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { rectOf } from '../dom/tree'
import { surroundingsOf } from '../stack/paths'
import type { Portals } from '../stack/types'

/** Of two spans, the middle two of their four ends bound the gap between them, or else their overlap. */
function isInMiddle(value: number, ...ends: number[]): boolean {
  const [, from, to] = ends.sort((a, b) => a - b)
  return value >= from - 1 && value <= to + 1
}

function isBetween({ clientX, clientY }: PointerEvent, a: DOMRect, b: DOMRect): boolean {
  return isInMiddle(clientX, a.left, a.right, b.left, b.right) && isInMiddle(clientY, a.top, a.bottom, b.top, b.bottom)
}

export interface HoverOptions {
  portals: Portals
  /** Whether the pointer is on the reference at the start. */
  startsOver: boolean
  onChange: (isOver: boolean) => void
  onError: (error: unknown) => void
}

/** Reports the pointer entering and leaving a reference, its popup, the gap between, and what the popup teleports. */
export function watchHover(reference: Element, popup: Element, options: HoverOptions): Stop {
  const { portals, startsOver, onChange, onError } = options
  let isOnEither = startsOver
  let wasOver = startsOver

  function follow(event: PointerEvent): void {
    const { type, pointerType, relatedTarget, buttons } = event
    const hasLeftWindow = type === 'pointerout' && !relatedTarget
    if (pointerType === 'touch' || (type === 'pointerout' && !hasLeftWindow)) return
    // In a shadow root the pointer passes from one element to another with no `pointerover` outside.
    const path = event.composedPath()
    if (type === 'pointerover' || path[0] !== event.target) {
      isOnEither = path.includes(reference) || path.includes(popup) || surroundingsOf(path, [{ portals }]).has(popup)
    }
    // A drag that selects text, or moves a slider, may stray.
    const isDragging = buttons !== 0 && wasOver
    const isOver = !hasLeftWindow && (isOnEither || isDragging || isBetween(event, rectOf(reference), rectOf(popup)))
    if (isOver === wasOver) return
    wasOver = isOver
    onChange(isOver)
  }

  const types = 'pointerover pointermove pointerout pointerup'
  return listen<PointerEvent>(reference.ownerDocument, types, event => guarded(() => follow(event), onError)(), true)
}
