/** A line across the scroller, which may change the state when an element's edge crosses it. */
export interface Wire {
  el: Element
  /** The leading edge is the one that faces the side where the bar is pinned. */
  edge: 'leading' | 'trailing'
  /** How far inside that side of the scroller the line lies. */
  distance: number
}

export interface Placement {
  isAffixed: boolean
  /** The wires are not enough for now: the bar must hear each scroll. */
  mustFollow: boolean
  /** The wires that matter from here, if not all do. Each costs the browser some time in every frame. */
  wires?: Wire[]
}

/** One way of holding a bar on its line. */
export interface Strategy {
  wires: Wire[]
  /** Puts the bar where it belongs now, given the line that holds it: its offset, unless it scrolls through. */
  place: (line: number) => Placement
  /** Takes away the nodes that `place` added. */
  release?: () => void
}

/** Observers round their lines. This close to one it may have tripped early, and would not trip again. */
export function isNear(distance: number): boolean {
  return Math.abs(distance) < 1.5
}
