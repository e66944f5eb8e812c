import { activeElementOf } from '../dom/focus'
import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { isSpacer } from '../dom/observeMutations'
import { delegate } from './delegate'
import { isWithin } from './isWithin'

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

/** An event on a reference, as the triggers see it. */
interface Gesture {
  event: Event & Partial<Pick<KeyboardEvent, 'key' | 'repeat'> & Pick<PointerEvent, 'pointerType' | 'relatedTarget'>>
  reference: HTMLElement
  /** The innermost element, through shadow roots. */
  target: Element
  /** False when the pointer or the focus only passes between the reference's own parts. */
  isCrossing: boolean
}

function byClick({ event, reference, target }: Gesture, on: TriggerHandlers): void {
  // The browser makes no click of a key on what is a button by its role alone.
  const isPress = (event.key === 'Enter' || event.key === ' ')
    && matches(target, '[role=button]:not(button, input, a[href])')
  if (isPress) event.preventDefault()
  const isClick = event.type === 'click' && !isEchoed(target, reference)
  if (isClick || (isPress && !event.repeat)) on.request(!on.isOpen())
}

function closeOnBlur({ event, reference, target, isCrossing }: Gesture, on: TriggerHandlers): void {
  // The focus stays on its element when another window takes it.
  const isKept = activeElementOf(reference.ownerDocument) === target
    || isWithin(event.relatedTarget, on.popup()) || isSpacer(event.relatedTarget)
  if (isCrossing && !isKept) on.set(false)
}

function byFocus(gesture: Gesture, on: TriggerHandlers): void {
  const { type } = gesture.event
  if (type === 'focusout') closeOnBlur(gesture, on)
  else if (type === 'click' || (type === 'focusin' && gesture.isCrossing)) on.request(true)
}

function byHover(gesture: Gesture, on: TriggerHandlers): void {
  const { event: { type, pointerType }, target, isCrossing } = gesture
  if (type === 'focusin') {
    if (isCrossing && matches(target, ':focus-visible')) on.request(true)
  }
  else if (type === 'focusout') {
    closeOnBlur(gesture, on)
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
}

const RESPONSES = { click: byClick, focus: byFocus, hover: byHover }

/** Turns what happens on a reference into openings and closings. */
export function listenToReference(reference: HTMLElement, trigger: PopperTrigger, on: TriggerHandlers): Stop {
  if (trigger === 'manual') return () => {}
  return delegate(reference, (event: Gesture['event']) => {
    if (event.key === 'Escape') on.cancel()
    // The path starts at the reference or within it.
    const target = event.composedPath()[0] as Element
    RESPONSES[trigger]({ event, reference, target, isCrossing: !isWithin(event.relatedTarget, reference) }, on)
  })
}
