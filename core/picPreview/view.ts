import { rectOf } from '../dom/tree'

export interface Point {
  x: number
  y: number
}

/** A picture's zoom and its shift from the stage's centre. The shift counts in fitted sizes, to outlast a resize. */
export interface View extends Point {
  scale: number
}

/** A zoom by a factor, after which what was at the window's point `from` is at `to`. */
export interface Move {
  factor: number
  /** By default the stage's centre. */
  from?: Point
  /** By default `from`. */
  to?: Point
}

export const FITTED: View = { scale: 1, x: 0, y: 0 }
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

/** The view after a move. */
export function movedView(view: View, stage: Element, image: HTMLImageElement, move: Move): View {
  const centre = centreOf(stage)
  const { factor, from = centre, to = from } = move
  const size = { x: image.offsetWidth || 1, y: image.offsetHeight || 1 }
  // A very large picture can be read at its own size, however small it is fitted.
  const scale = clamp(view.scale * factor, 1, Math.max(MOST_ZOOM, image.naturalWidth / size.x))

  function shiftAlong(axis: keyof Point): number {
    const offsetOf = (point: Point): number => (point[axis] - centre[axis]) / size[axis]
    const shift = offsetOf(to) - (offsetOf(from) - view[axis]) * scale / view.scale
    // The picture always covers its fitted box: the tightest bound that lets any of its points stay under the pointer.
    return clamp(shift, (1 - scale) / 2, (scale - 1) / 2)
  }

  return { scale, x: shiftAlong('x'), y: shiftAlong('y') }
}
