import { activeElementOf } from '../dom/focus'
import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { delegate } from './delegate'

/** What opens a popup. `hover` covers keyboard focus and a tap too. */
export type PopperTrigger = 'click' | 'hover' | 'focus' | 'manual'

export interface TriggerHandlers {
  isOpen: () => boolean
  popup: () => Element | undefined
  /** Opens or closes after the delay. */
  request: (open: boolean) => void
  /** Opens or closes at once. */
  set: (open: boolean) => void
  /** Forgets a request to open. */
  cancel: () => void
  /** The mouse has come onto the reference, or left it. */
  point: (isOver: boolean) => void
}

/** A click on a label is repeated on its field, and must count once. */
function isEchoed(target: Element, reference: Element): boolean {
  const field = target.closest('label')?.control
  return !!field && reference.contains(field) && !field.contains(target)
}

/** Turns what happens on a reference into openings and closings. */
export function listenToReference(reference: HTMLElement, trigger: PopperTrigger, on: TriggerHandlers): Stop {
  return delegate(reference, (event) => {
    const { type, relatedTarget, pointerType, key, repeat } = event as PointerEvent & KeyboardEvent
    const target = event.composedPath()[0] as HTMLElement
    const isCrossing = !reference.contains(relatedTarget as Node | null)

    if (key === 'Escape') on.cancel()
    if (trigger === 'click') {
      // The browser makes no click of a key on what is a button by its role alone.
      const isPress = (key === 'Enter' || key === ' ') && matches(target, '[role=button]:not(button, input, a[href])')
      if (isPress) event.preventDefault()
      if (type === 'click' && !isEchoed(target, reference) || isPress && !repeat) on.request(!on.isOpen())
    }
    else if (type === 'focusin') {
      if (isCrossing && (trigger === 'focus' || matches(target, ':focus-visible'))) on.request(true)
    }
    else if (type === 'focusout') {
      // The focus stays on its element when another window takes it.
      const isKept = activeElementOf(reference.ownerDocument) === target || on.popup()?.contains(relatedTarget as Node | null)
      if (isCrossing && !isKept) on.set(false)
    }
    else if (trigger === 'focus') {
      if (type === 'click') on.request(true)
    }
    else if (pointerType === 'touch') {
      if (type === 'pointerup') on.set(!on.isOpen())
    }
    else if (isCrossing && type === 'pointerover') {
      on.point(true)
      on.request(true)
    }
    else if (isCrossing && type === 'pointerout') {
      on.point(false)
      on.cancel()
    }
  })
}
