import type { Live, ReadonlyRef, Stoppable } from '../types'

export interface UseResizeObserverOptions {
  /**
   * The box whose size is watched and reported.
   * @default 'content-box'
   */
  box?: Live<'content-box' | 'border-box' | 'device-pixel-content-box'>
  /**
   * Whether the handler is also called with the size that the element starts with.
   * @default true
   */
  initial?: Live<boolean>
  /**
   * Milliseconds for which the size must stay the same before it is reported. The first size never waits.
   * @default 0
   */
  debounce?: Live<number>
  /**
   * Least milliseconds between reports. The last size is always reported.
   * @default 0
   */
  throttle?: Live<number>
  /**
   * Pauses the observing.
   * @default false
   */
  disabled?: Live<boolean>
}

export interface UseResizeObserverReturn extends Stoppable {
  /** The width of the element, or of the first of several. 0 until it is measured. */
  width: ReadonlyRef<number>
  /** Its height. */
  height: ReadonlyRef<number>
}

export type ResizeObserverHandler = (entries: ResizeObserverEntry[]) => void
