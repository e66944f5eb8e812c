import { rectOf } from '../dom/tree'

export interface Point {
  x: number
  y: number
}

/** A picture's zoom and its shift from the stage's centre. The shift counts in fitted sizes, to outlast a resize. */
export interface View extends Point {
  scale: number
  degrees: number
  /** The factor by which the turned picture fits the stage, as its styles make the upright one do. */
  fit: number
}

/** A zoom by a factor, after which what was at the window's point `from` is at `to`. */
export interface Move {
  factor: number
  /** By default the stage's centre. */
  from?: Point
  /** By default `from`. */
  to?: Point
}

export const FITTED: View = { scale: 1, x: 0, y: 0, degrees: 0, fit: 1 }
export const ZOOM_STEP = 1.5
export const ZOOM_IN: Move = { factor: ZOOM_STEP }
export const ZOOM_OUT: Move = { factor: 1 / ZOOM_STEP }
/** No picture gets smaller than fitted. */
export const FIT: Move = { factor: 0 }
const MOST_ZOOM = 8

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value))

export function centreOf(el: Element): Point {
  const { x, y, width, height } = rectOf(el)
  return { x: x + width / 2, y: y + height / 2 }
}

const sizeOf = (image: HTMLElement): Point => ({ x: image.offsetWidth || 1, y: image.offsetHeight || 1 })

function turn({ x, y }: Point, degrees: number): Point {
  const angle = degrees * Math.PI / 180
  return { x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) }
}

/** The size of the upright box around a turned one. */
function boundsOf(size: Point, degrees: number): Point {
  const corners = [size, { x: size.x, y: -size.y }].map(corner => turn(corner, degrees))
  return { x: Math.max(...corners.map(({ x }) => Math.abs(x))), y: Math.max(...corners.map(({ y }) => Math.abs(y))) }
}

/** The view after a move. */
export function movedView(view: View, stage: Element, image: HTMLImageElement, move: Move): View {
  const centre = centreOf(stage)
  const { factor, from = centre, to = from } = move
  const size = sizeOf(image)
  const bounds = boundsOf(size, view.degrees)
  // A very large picture can be read at its own size, however small it is fitted.
  const scale = clamp(view.scale * factor, 1, Math.max(MOST_ZOOM, image.naturalWidth / size.x / view.fit))

  function shiftAlong(axis: keyof Point): number {
    const offsetOf = (point: Point): number => (point[axis] - centre[axis]) / size[axis]
    const shift = offsetOf(to) - (offsetOf(from) - view[axis]) * scale / view.scale
    // The picture always covers its fitted box: the tightest bound that lets any of its points stay under the pointer.
    const most = (scale - 1) / 2 * view.fit * bounds[axis] / size[axis]
    return clamp(shift, -most, most)
  }

  return { ...view, scale, x: shiftAlong('x'), y: shiftAlong('y') }
}

/** The view after a turn about the stage's centre, fitted to the stage as that is now. */
export function turnedView(view: View, stage: Element, image: HTMLImageElement, by: number): View {
  const degrees = view.degrees + by
  const size = sizeOf(image)
  const bounds = boundsOf(size, degrees)
  const natural = Math.max(1, image.naturalWidth / size.x)
  const room = Math.min(stage.clientWidth / bounds.x, stage.clientHeight / bounds.y) || view.fit
  const fit = degrees % 180 === 0 ? 1 : Math.min(room, natural)
  const growth = fit / view.fit
  const shift = turn({ x: view.x * size.x * growth, y: view.y * size.y * growth }, by)
  return movedView({ ...view, degrees, fit, x: shift.x / size.x, y: shift.y / size.y }, stage, image, { factor: 1 })
}
