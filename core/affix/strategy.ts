/** An element's edge, and the distance from the scroller's edge at which its crossing may change the state. */
export type Wire = [el: Element, edge: 'leading' | 'trailing', distance: number]

/** One way of holding a bar on its line. */
export interface Strategy {
  wires: Wire[]
  /** Puts the bar where it belongs now. Tells whether it is affixed, and whether it must hear each scroll. */
  place: () => [isAffixed: boolean, mustFollow: boolean]
  /** Takes away the nodes that `place` added. */
  release?: () => void
}

/** Observers round their lines. This close to one it may have tripped early, and would not trip again. */
export function isNear(distance: number): boolean {
  return Math.abs(distance) < 1.5
}
