/** From where to where something reaches along an axis, on screen. */
export interface Extent {
  start: number
  end: number
}

export function extentOf({ top, right, bottom, left }: DOMRect, vertical: boolean): Extent {
  return vertical ? { start: top, end: bottom } : { start: left, end: right }
}

/** What two extents share. It ends before its start if they lie apart. */
export function overlapOf(a: Extent, b: Extent): Extent {
  return { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) }
}

export const sizeOf = ({ start, end }: Extent): number => end - start
