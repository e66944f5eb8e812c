import { rectOf } from '../dom/tree'

export type Point = readonly [x: number, y: number]

/** A picture's zoom and its shift from the stage's centre. The shift counts in fitted sizes, so it outlasts a resize. */
export type View = readonly [scale: number, x: number, y: number]

export const FITTED: View = [1, 0, 0]

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value))

export function centreOf(el: Element): Point {
  const { x, y, width, height } = rectOf(el)
  return [x + width / 2, y + height / 2]
}

/**
 * The view after zooming by a factor, in which what was at the window's point `from` is at `to`.
 * The picture always covers its fitted box: the tightest bound that lets any of its points stay under the pointer.
 */
export function movedView(view: View, stage: Element, image: HTMLImageElement, factor: number, from: Point, to: Point): View {
  const size = [image.offsetWidth || 1, image.offsetHeight || 1]
  // A very large picture can be read at its own size, however small it is fitted.
  const scale = clamp(view[0] * factor, 1, Math.max(8, image.naturalWidth / size[0]))
  const [x, y] = centreOf(stage).map((centre, axis) => {
    const shift = (to[axis] - centre) / size[axis] - ((from[axis] - centre) / size[axis] - view[axis + 1]) * scale / view[0]
    return clamp(shift, (1 - scale) / 2, (scale - 1) / 2)
  })
  return [scale, x, y]
}
