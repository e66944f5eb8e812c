import type { ElementOrSelector, Live, PageSource, ReadonlyRef, Stoppable } from '../types'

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
  /** The ancestor to pin to, or `window`. By default the nearest that really scrolls, else the window. */
  scroller?: ElementOrSelector | PageSource
  /**
   * The bar's z-index. Without it, a bar that has one of its own keeps that.
   * @default 100
   */
  zIndex?: Live<number>
  /**
   * Pins beside the other stacked bars that are pinned at that edge of the scroller.
   * @default false
   */
  stack?: Live<boolean>
  /**
   * Makes links, `scrollIntoView` and the focus land clear of the bar.
   * @default false
   */
  scrollPadding?: Live<boolean>
  /**
   * Lets a bar that is taller than the scroller scroll to its far end and pin there, in both directions.
   * @default false
   */
  scrollThrough?: Live<boolean>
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
  /** Measures again now, where that cannot wait for the next frame. */
  update: () => void
}
