import { matches } from '../dom/findElement'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { styleOf } from '../dom/tree'
import { centreOf, clamp, FIT, ZOOM_IN, ZOOM_OUT, ZOOM_STEP } from './view'
import type { Move, Point } from './view'

export interface GestureHandlers {
  isZoomed: () => boolean
  move: (move: Move) => void
  /** Goes so many pictures on, or back. */
  step: (by: number) => void
  onBackdropClick: (event: MouseEvent) => void
}

const DOUBLE_CLICK_ZOOM: Move = { factor: 2.5 }
/** Pixels that a key pans, that a click may slip, and that a swipe must cover. */
const KEY_PAN = 80
const SLIP = 5
const SWIPE = 50

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
const ZOOM_KEYS: Partial<Record<string, Move>> = {
  'ArrowUp': ZOOM_IN,
  '+': ZOOM_IN,
  '=': ZOOM_IN,
  'ArrowDown': ZOOM_OUT,
  '-': ZOOM_OUT,
  '0': FIT,
}

const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY })
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)
const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })
const isOn = ({ target }: Event, selector: string): boolean => !!target && matches(target, selector)
const isOnControl = (event: Event): boolean => isOn(event, 'a, a *, button, button *, input, select, textarea')

/** The step to the picture that lies on a side: 1 for the right, -1 for the left. */
const stepTowards = (stage: Element, side: number): number => styleOf(stage).direction === 'rtl' ? -side : side

/** One finger has moved, and the other has stayed. */
function pinch(from: Point, to: Point, other: Point): Move {
  return { factor: distance(to, other) / distance(from, other), from: middle(from, other), to: middle(to, other) }
}

function listenToPointers(stage: HTMLElement, on: GestureHandlers): Stop[] {
  const pointers = new Map<number, Point>()
  /** Where a press began, for as long as it has had one finger. */
  let start: Point | undefined
  let isBackdropPress = false

  function press(event: PointerEvent): void {
    isBackdropPress = event.target === stage
    if (event.isPrimary) pointers.clear()
    if (event.button || isOnControl(event)) return
    start = pointers.size === 0 ? pointOf(event) : undefined
    pointers.set(event.pointerId, pointOf(event))
  }

  function swipe(from: Point, to: Point): void {
    const across = from.x - to.x
    if (Math.abs(across) > Math.max(SWIPE, Math.abs(from.y - to.y))) on.step(stepTowards(stage, Math.sign(across)))
  }

  function follow(event: PointerEvent): void {
    const from = pointers.get(event.pointerId)
    if (!from) return
    const to = pointOf(event)
    if (!start || distance(start, to) > SLIP) isBackdropPress = false
    // A context menu swallows the release, so a move with no button down ends the press too.
    if (event.type === 'pointermove' && event.buttons) {
      const other = [...pointers.values()].find(point => point !== from)
      pointers.set(event.pointerId, to)
      on.move(other ? pinch(from, to, other) : { factor: 1, from, to })
    }
    else {
      pointers.delete(event.pointerId)
      if (start && event.type === 'pointerup' && !on.isZoomed()) swipe(start, to)
    }
  }

  return [
    listen(stage, 'pointerdown', press),
    // On the document, since capturing the pointer would make every click one on the stage.
    listen(stage.ownerDocument, 'pointermove pointerup pointercancel', follow, true),
    listen<MouseEvent>(stage, 'click', (event) => {
      // The second half of a double click on a thumbnail lands here.
      if (isBackdropPress && event.target === stage && event.detail < 2) on.onBackdropClick(event)
    }),
    listen<MouseEvent>(stage, 'dblclick', (event) => {
      if (!isOnControl(event)) on.move({ ...on.isZoomed() ? FIT : DOUBLE_CLICK_ZOOM, from: pointOf(event) })
    }),
  ]
}

/** The turn that zooms by one step. A wheel may count in lines, and a trackpad's pinch is small turns with Ctrl. */
function turnPerStep({ deltaMode, ctrlKey }: WheelEvent): number {
  if (deltaMode) return 5
  return ctrlKey ? 40 : 200
}

function listenToWheel(stage: HTMLElement, on: GestureHandlers): Stop {
  return listen<WheelEvent>(stage, 'wheel', (event) => {
    event.preventDefault()
    const steps = clamp(-event.deltaY / turnPerStep(event), -1, 1)
    on.move({ factor: ZOOM_STEP ** steps, from: pointOf(event) })
  })
}

/** Brings what lies in a direction to the centre. */
function pan(stage: Element, direction: Point): Move {
  const to = centreOf(stage)
  return { factor: 1, from: { x: to.x + direction.x * KEY_PAN, y: to.y + direction.y * KEY_PAN }, to }
}

function listenToKeys(stage: HTMLElement, on: GestureHandlers): Stop {
  return listen<KeyboardEvent>(stage, 'keydown', (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    if (isOn(event, 'input, select, :read-write')) return
    const arrow = ARROWS[event.key]
    const zoom = ZOOM_KEYS[event.key]
    if (arrow && event.shiftKey) on.move(pan(stage, arrow))
    else if (zoom) on.move(zoom)
    else if (arrow) on.step(stepTowards(stage, arrow.x))
    else return
    event.preventDefault()
    event.stopPropagation()
  })
}

/** Turns the pointers, wheel and keys on a stage into moves of its picture and steps to others. */
export function listenToGestures(stage: HTMLElement, on: GestureHandlers): Stop[] {
  return [...listenToPointers(stage, on), listenToWheel(stage, on), listenToKeys(stage, on)]
}
