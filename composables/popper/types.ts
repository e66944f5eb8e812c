import type { MaybeRefOrGetter } from 'vue'
import type { PopperPlacement, PopperPoint } from '../../core/popper/locate'
import type { ElementSource, Live, MaybeElement, ReadonlyRef, Stoppable } from '../types'

/** An element, a component, a point or a mouse event, or a ref or getter of one. */
export type PopperAnchor = MaybeRefOrGetter<MaybeElement | PopperPoint>

export interface UsePopperOptions {
  /**
   * `top`, `right`, `bottom` or `left`, centred or with `-start` or `-end`.
   * @default 'bottom-start'
   */
  placement?: Live<PopperPlacement>
  /**
   * Pixels between the anchor and the popup. May be negative.
   * @default 0
   */
  offset?: Live<number>
  /**
   * Pixels to keep free at the window's edges.
   * @default 0
   */
  padding?: Live<number>
  /**
   * Goes to the other side of the anchor when there is no room.
   * @default true
   */
  flip?: Live<boolean>
  /**
   * Slides along the anchor to stay in the window.
   * @default true
   */
  shift?: Live<boolean>
  /** An element in the popup. It is centred on the edge that faces the anchor, and points at the anchor. */
  arrow?: ElementSource
  /**
   * Makes the popup as wide as the anchor. Its own `min-width` and `max-width` still hold.
   * @default false
   */
  matchWidth?: Live<boolean>
  /**
   * Whether to position the popup. Showing and hiding it is yours to do; with `v-if` or `v-show`
   * this option is not needed.
   * @default true
   */
  open?: Live<boolean>
}

export interface UsePopperReturn extends Stoppable {
  /** Where the popup was last put, after flipping. Also shown as the attribute `data-placement`. */
  placement: ReadonlyRef<PopperPlacement>
  /** Whether an open popup is hidden because its anchor is missing, hidden or scrolled out of its box. */
  isAnchorHidden: ReadonlyRef<boolean>
  /** The z-index that the popup has been given. */
  zIndex: ReadonlyRef<number>
  /** Positions again before the next paint. Scrolling, resizing and moving need no call. */
  update: () => void
}
