import { arrow, computePosition, flip, hide, inline, limitShift, offset, shift, size } from '@floating-ui/dom'
import type { ComputePositionReturn, Dimensions, Middleware, VirtualElement } from '@floating-ui/dom'
import { isElement } from '../dom/tree'
import type { Fitter } from './fit'
import { platform } from './platform'
import { visiblePartOf } from './visiblePart'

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
  /** The line to stand at, of an anchor that wraps. */
  line?: number
}

/** Keeps an arrow off the popup's rounded corners. */
const ARROW_PADDING = 8

/** Less room than this beside a large anchor is not worth scrolling in. */
const LEAST_ROOM = 150

/** How a placing resizes the popup. */
export interface Sizing extends Pick<Fitter, 'unlimited' | 'fit'> {
  matchWidth: (anchorWidth: number) => void
}

interface Room extends Dimensions {
  /** The anchor leaves next to none, so the size is the window's. */
  isCramped: boolean
}

/** Runs once, before the anchor is narrowed to its visible part. */
function sameWidth(sizing: Sizing): Middleware {
  return {
    name: 'sameWidth',
    fn({ rects, middlewareData }) {
      if (middlewareData.sameWidth?.isDone) return {}
      sizing.matchWidth(rects.reference.width)
      return { data: { isDone: true }, reset: { rects: true } }
    },
  }
}

function measureRoom(padding: number, report: (room: Room) => void): Middleware {
  return size({
    padding,
    async apply(state) {
      const { reference, floating } = state.rects
      const over = await state.platform.detectOverflow(state, { padding })
      const whole = { width: floating.width - over.left - over.right, height: floating.height - over.top - over.bottom }
      const axis = /^(top|bottom)/.test(state.placement) ? 'height' : 'width'
      const beside = axis === 'height' ? state.availableHeight : state.availableWidth
      const isCramped = beside < Math.min(floating[axis], reference[axis], LEAST_ROOM)
      report(isCramped ? { ...whole, isCramped } : { ...whole, [axis]: beside, isCramped })
    },
  })
}

/** Works out where a popup belongs: picks a side for its full size, fits it to the room there, and places that. */
export async function locate(
  anchor: Element | VirtualElement,
  popup: HTMLElement,
  settings: Settings,
  sizing: Sizing,
): Promise<ComputePositionReturn> {
  const { placement, padding, point } = settings
  const part = isElement(anchor) ? visiblePartOf(anchor, settings.line) : undefined
  const reference = part?.reference ?? anchor
  const start = [part?.narrow, part && inline(), offset(settings.offset)]
  const finish = (mayCoverAnchor: boolean): (Middleware | false | undefined)[] => [
    settings.shift && shift({ padding, crossAxis: mayCoverAnchor, limiter: limitShift() }),
    settings.arrow && arrow({ element: settings.arrow, padding: ARROW_PADDING }),
    // An anchor that has only left the window takes its popup along, which may still be in view.
    part && hide({ rootBoundary: 'document', padding: -1 }),
  ]
  let room: Room = { width: Infinity, height: Infinity, isCramped: false }

  const atFullSize = await computePosition(reference, popup, {
    placement,
    strategy: 'fixed',
    platform: {
      ...platform,
      getDimensions: (el: Element) => sizing.unlimited(() => platform.getDimensions(el)),
    },
    middleware: [
      settings.matchWidth && part && sameWidth(sizing),
      ...start,
      settings.flip && flip({
        padding,
        // Shifting mends the other axis, except that a menu must not slide under the pointer.
        crossAxis: !!point && 'alignment',
        flipAlignment: !!point,
        // A phone may have room on neither side.
        fallbackAxisSideDirection: /^(left|right)/.test(placement) ? 'end' : 'none',
      }),
      ...finish(false),
      measureRoom(padding, (measured) => {
        room = measured
      }),
    ],
  })
  if (!sizing.fit(room) && !room.isCramped) return atFullSize
  return computePosition(reference, popup, {
    placement: atFullSize.placement,
    strategy: 'fixed',
    platform,
    middleware: [...start, ...finish(room.isCramped && settings.flip)],
  })
}
