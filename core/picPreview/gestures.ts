import { matches } from '../dom/findElement'
import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { styleOf } from '../dom/tree'
import { centreOf, clamp } from './view'
import type { Point } from './view'

export const ZOOM_STEP = 1.5
const DOUBLE_CLICK_ZOOM = 2.5
const KEY_PAN = 80
/** Pixels that a click may slip, and that a swipe must cover. */
const SLIP = 5
const SWIPE = 50

const pointOf = (event: MouseEvent): Point => [event.clientX, event.clientY]
const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1])
const middle = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]

/** Turns the pointers, wheel and keys on a stage into moves of its picture and steps to others. */
export function listenToGestures(
  stage: HTMLElement,
  isZoomed: () => boolean,
  move: (factor: number, from?: Point, to?: Point) => void,
  step: (by: number) => void,
  onBackdropClick: (event: MouseEvent) => void,
): Stop[] {
  const pointers = new Map<number, Point>()
  /** Where a press began, for as long as it has had one finger. */
  let start: Point | undefined
  let pressed: EventTarget | null | undefined
  const stepRight = (by: number): void => step(styleOf(stage).direction === 'rtl' ? -by : by)
  const isOnControl = (event: Event): boolean => matches(event.target!, 'a,a *,button,button *,input,select,textarea')

  return [
    listen<PointerEvent>(stage, 'pointerdown', (event) => {
      pressed = event.target
      if (event.isPrimary) pointers.clear()
      if (event.button || isOnControl(event)) return
      start = pointers.size ? undefined : pointOf(event)
      pointers.set(event.pointerId, pointOf(event))
    }),
    // On the document, since capturing the pointer would make every click one on the stage.
    listen<PointerEvent>(stage.ownerDocument, 'pointermove pointerup pointercancel', (event) => {
      const from = pointers.get(event.pointerId)
      if (!from) return
      const to = pointOf(event)
      const other = [...pointers.values()].find(point => point !== from)
      if (!start || distance(start, to) > SLIP) pressed = null
      // A context menu swallows the release, so a move with no button down ends the press too.
      if (event.type === 'pointermove' && event.buttons) {
        pointers.set(event.pointerId, to)
        if (other) move(distance(to, other) / distance(from, other), middle(from, other), middle(to, other))
        else move(1, from, to)
        return
      }
      pointers.delete(event.pointerId)
      if (!start || event.type !== 'pointerup' || isZoomed()) return
      const across = start[0] - to[0]
      if (Math.abs(across) > Math.max(SWIPE, Math.abs(start[1] - to[1]))) stepRight(Math.sign(across))
    }, true),
    listen<MouseEvent>(stage, 'click', (event) => {
      // The second half of a double click on a thumbnail lands here.
      if (pressed === stage && event.target === stage && event.detail < 2) onBackdropClick(event)
    }),
    listen<MouseEvent>(stage, 'dblclick', event => isOnControl(event) || move(isZoomed() ? 0 : DOUBLE_CLICK_ZOOM, pointOf(event))),
    listen<WheelEvent>(stage, 'wheel', (event) => {
      event.preventDefault()
      // A wheel may count in lines, and a trackpad's pinch comes as small turns with Ctrl.
      move(ZOOM_STEP ** clamp(-event.deltaY / (event.deltaMode ? 5 : event.ctrlKey ? 40 : 200), -1, 1), pointOf(event))
    }),
    listen<KeyboardEvent>(stage, 'keydown', (event) => {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
      if (matches(event.target!, 'input,select,:read-write')) return
      const { key } = event
      const right = +(key === 'ArrowRight') - +(key === 'ArrowLeft')
      const up = +(key === 'ArrowUp') - +(key === 'ArrowDown')
      const zoom = up || +(key === '+' || key === '=') - +(key === '-')
      const [x, y] = centreOf(stage)
      if (event.shiftKey && (right || up)) move(1, [x + right * KEY_PAN, y - up * KEY_PAN], [x, y])
      else if (right) stepRight(right)
      else if (zoom || key === '0') move(zoom && ZOOM_STEP ** zoom)
      else return
      event.preventDefault()
      event.stopPropagation()
    }),
  ]
}
