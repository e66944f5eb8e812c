import { arrow, computePosition, flip, hide, limitShift, offset, shift } from '@floating-ui/dom'
import type { ComputePositionReturn, Middleware, ReferenceElement } from '@floating-ui/dom'

type Side = 'top' | 'right' | 'bottom' | 'left'

/** A side of the anchor, and the end of that side to line up with. With no end, the popup is centred. */
export type PopperPlacement = Side | `${Side}-${'start' | 'end'}`

/** A point in the viewport. A mouse event is one. */
export interface PopperPoint {
  x: number
  y: number
}

export interface Settings {
  placement: PopperPlacement
  offset: number
  padding: number
  flip: boolean
  shift: boolean
  matchWidth?: boolean
  arrow?: HTMLElement
  /** Stands in for an anchor element. */
  point?: PopperPoint
}

/** Keeps an arrow off the popup's rounded corners. */
const ARROW_PADDING = 8

/** Is given the anchor's width, and says whether the popup's has changed. */
type SetWidth = (width: number) => boolean

function sameWidth(setWidth: SetWidth): Middleware {
  return {
    name: 'sameWidth',
    fn: ({ rects }) => setWidth(rects.reference.width) ? { reset: { rects: true } } : {},
  }
}

/** Works out where a popup belongs. */
export function locate(
  anchor: ReferenceElement,
  popup: HTMLElement,
  settings: Settings,
  setWidth: SetWidth,
): Promise<ComputePositionReturn> {
  const { placement, padding, point } = settings
  return computePosition(anchor, popup, {
    placement,
    strategy: 'fixed',
    middleware: [
      settings.matchWidth && !point && sameWidth(setWidth),
      offset(settings.offset),
      settings.flip && flip({
        padding,
        // Shifting mends the other axis, except that a menu must not slide under the pointer.
        crossAxis: !!point && 'alignment',
        flipAlignment: !!point,
        // A phone may have room on neither side.
        fallbackAxisSideDirection: /^(left|right)/.test(placement) ? 'end' : 'none',
      }),
      settings.shift && shift({ padding, limiter: limitShift() }),
      settings.arrow && arrow({ element: settings.arrow, padding: ARROW_PADDING }),
      // An anchor that has only left the window takes its popup along, which may still be in view.
      !point && hide({ rootBoundary: 'document', padding: -1 }),
    ],
  })
}
