import type { ElementOrSelector, Live, ReadonlyRef, Stoppable } from '../types'

export interface AffixScroll {
  scrollTop: number
  fixed: boolean
}

export interface UseAffixOptions {
  /**
   * Pixels between the bar and the scroller's visible edge.
   * @default 0
   */
  offset?: Live<number>
  /**
   * The edge that the bar is pinned to.
   * @default 'top'
   */
  position?: Live<'top' | 'bottom'>
  /** An ancestor that the bar stays inside. Without one, it is pinned for the scroller's whole length. */
  target?: ElementOrSelector
  /** The ancestor to pin to. By default the nearest that really scrolls, else the window. */
  scroller?: ElementOrSelector
  /**
   * The bar's z-index.
   * @default 100
   */
  zIndex?: Live<number>
  /**
   * Leaves the bar in its own place.
   * @default false
   */
  disabled?: Live<boolean>
  /** Called when the bar is pinned or released. */
  onChange?: (fixed: boolean) => void
  /** Called on each scroll of the scroller. */
  onScroll?: (scroll: AffixScroll) => void
}

export interface UseAffixReturn extends Stoppable {
  /** Whether the bar is pinned. Also shown as the attribute `data-affixed`. */
  isAffixed: ReadonlyRef<boolean>
  /** Measures again, after a change of layout that resized nothing around the bar. */
  update: () => void
}
