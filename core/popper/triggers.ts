import { activeElementOf } from '../dom/focus'
import { matches } from '../dom/findElement'
import { guarded } from '../dom/guarded'
import type { Stop } from '../dom/listen'
import { isSpacer } from '../dom/observeMutations'
import { delegate } from '../stack/delegate'
import { isWithin } from './isWithin'
import type { OpenRequests } from './requests'
import { hasOpenMenu, rivalTest } from './rivals'
import { lineAt } from './visiblePart'

/** What opens a popup. `hover` covers keyboard focus and a tap too. */
export type PopperTrigger = 'click' | 'hover' | 'focus' | 'manual'

export interface TriggerHandlers extends Pick<OpenRequests, 'set' | 'request' | 'cancelOpening'> {
  isOpen: () => boolean
  isTooltip: () => boolean
  popup: () => Element | undefined
  /** The mouse has come onto the reference, or left it. */
  point: (isOver: boolean) => void
  /** Names the line that the user means, of a reference that wraps. */
  aim: (line?: number) => void
  onError: (error: unknown) => void
}

/** A click on a label is repeated on its field, and must count once. */
function isEchoed(target: Element, reference: Element): boolean {
  const field = target.closest('label')?.control
  return !!field && reference.contains(field) && !field.contains(target)
}

/** An event on a reference, as the triggers see it. */
interface Gesture {
  event: Event & Partial<Pick<KeyboardEvent, 'key' | 'repeat'> & Omit<PointerEvent, keyof Event>>
  reference: HTMLElement
  /** The innermost element, through shadow roots. */
  target: Element
  /** False when the pointer or the focus only passes between the reference's own parts. */
  isCrossing: boolean
  past: Past
}

/**
 * Tells a focus that the user brings from one that only comes back.
 * - `used`: the reference was clicked or given a key, which may have opened a dialog that hands the focus back.
 * - `away`: the user has gone to another tab or window while it had the focus.
 */
type Past = 'none' | 'used' | 'away'

const movesFocus = (key = ''): boolean => /^(Tab|Arrow.+|Home|End)$/.test(key)

/** The focus stays on its element when another window takes it. */
const isWindowLeft = ({ reference, target }: Gesture): boolean => activeElementOf(reference.ownerDocument) === target

function pastAfter(gesture: Gesture): Past {
  const { event: { type, key }, past } = gesture
  if (type === 'click') return 'used'
  if (type === 'keydown') return movesFocus(key) ? 'none' : 'used'
  if (type === 'focusout' && isWindowLeft(gesture)) return 'away'
  return type === 'focusin' && past === 'away' ? 'used' : past
}

function aim({ event: { clientX = -1, clientY = -1 }, reference }: Gesture, on: TriggerHandlers): void {
  on.aim(lineAt(reference, clientX, clientY))
}

function byClick(gesture: Gesture, on: TriggerHandlers): void {
  const { event, reference, target } = gesture
  // The browser makes no click of a key on what is a button by its role alone.
  const isPress = (event.key === 'Enter' || event.key === ' ')
    && matches(target, '[role=button]:not(button, input, a[href])')
  if (isPress) event.preventDefault()
  const isClick = event.type === 'click' && !isEchoed(target, reference)
  if (!isClick && (!isPress || event.repeat)) return
  if (!on.isOpen()) aim(gesture, on)
  on.request(!on.isOpen())
}

function closeOnBlur(gesture: Gesture, on: TriggerHandlers): void {
  const { event: { relatedTarget }, isCrossing } = gesture
  const isKept = isWindowLeft(gesture) || isWithin(relatedTarget, on.popup()) || isSpacer(relatedTarget)
  if (isCrossing && !isKept) on.set(false)
}

function byFocus(gesture: Gesture, on: TriggerHandlers): void {
  const { event: { type }, isCrossing, past } = gesture
  if (type === 'focusout') closeOnBlur(gesture, on)
  else if (type === 'click' || (type === 'focusin' && isCrossing && past !== 'away')) on.request(true)
}

function giveWayAfterClick({ reference }: Gesture, on: TriggerHandlers): void {
  const hasRival = rivalTest(reference.ownerDocument)
  setTimeout(guarded(() => {
    if (hasRival(on.popup()) || hasOpenMenu(reference)) on.set(false)
  }, on.onError))
}

function byHover(gesture: Gesture, on: TriggerHandlers): void {
  const { event: { type, pointerType }, reference, target, isCrossing, past } = gesture

  function open(how: (open: boolean) => void): void {
    if (on.isTooltip() && hasOpenMenu(reference)) return
    aim(gesture, on)
    how(true)
  }

  if (type === 'focusin') {
    if (isCrossing && past === 'none' && matches(target, ':focus-visible')) open(on.request)
  }
  else if (type === 'focusout') {
    closeOnBlur(gesture, on)
  }
  else if (type === 'click') {
    if (on.isTooltip()) giveWayAfterClick(gesture, on)
  }
  else if (pointerType === 'touch') {
    if (type === 'pointerup' && on.isOpen()) on.set(false)
    else if (type === 'pointerup') open(on.set)
  }
  else if (isCrossing && type === 'pointerover') {
    on.point(true)
    open(on.request)
  }
  else if (isCrossing && type === 'pointerout') {
    on.point(false)
    on.cancelOpening()
  }
}

const RESPONSES = { click: byClick, focus: byFocus, hover: byHover }

/** Turns what happens on a reference into openings and closings. */
export function listenToReference(reference: HTMLElement, trigger: PopperTrigger, on: TriggerHandlers): Stop {
  if (trigger === 'manual') return () => {}
  let past: Past = 'none'
  return delegate(reference, (event: Gesture['event'], heldKey) => guarded(() => {
    if (event.key === 'Escape') on.cancelOpening()
    if (event.type === 'focusin' && past === 'used' && movesFocus(heldKey)) past = 'none'
    // The path starts at the reference or within it.
    const target = event.composedPath()[0] as Element
    const gesture = { event, reference, target, past, isCrossing: !isWithin(event.relatedTarget, reference) }
    past = pastAfter(gesture)
    RESPONSES[trigger](gesture, on)
  }, on.onError)())
}
