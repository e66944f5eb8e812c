import type { DismissReason } from '../../core/stack/types'
import type { Live, ReadonlyRef, Stoppable } from '../types'
import type { UseClickOutsideOptions } from '../useClickOutside'

export interface UseLayerOptions {
  /**
   * Whether the layer is open. Showing and hiding the element is yours to do, except for a `<dialog>`.
   * @default true
   */
  open?: Live<boolean>
  /**
   * Takes the focus, holds it and gives it back, and makes the rest of the page inert.
   * @default false
   */
  modal?: Live<boolean>
  /**
   * Keeps the page from scrolling.
   * @default modal
   */
  lock?: Live<boolean>
  /**
   * Escape asks the layer to close.
   * @default true
   */
  escape?: Live<boolean>
  /**
   * A click outside asks the layer to close.
   * @default true
   */
  outside?: Live<boolean>
  /**
   * Focus moving outside asks the layer to close.
   * @default false
   */
  focus?: Live<boolean>
  /**
   * Elements, components, refs or selectors that count as inside. The button whose click opened the layer always does.
   */
  ignore?: UseClickOutsideOptions['ignore']
  /** Called when the user asks the layer to close. It stays open until you set `open` to false. */
  onDismiss?: (reason: DismissReason, event: Event) => void
}

export interface UseLayerReturn extends Stoppable {
  /** Whether the layer is open, and not in a page that `KeepAlive` has put away. */
  isOpen: ReadonlyRef<boolean>
  /** The z-index that the element has been given. */
  zIndex: ReadonlyRef<number>
  /** Whether the layer is open and above all others. */
  isTop: ReadonlyRef<boolean>
}
