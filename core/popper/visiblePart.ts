import type { Middleware, Rect, VirtualElement } from '@floating-ui/dom'
import { rectOf } from '../dom/tree'

export interface VisiblePart {
  /** Stands in for the anchor. */
  reference: VirtualElement
  /** Narrows `reference` to what the anchor's scrollers and the window leave of it. */
  narrow: Middleware
}

/** Which of a wrapped element's line boxes a point is on. */
export function lineAt(el: Element, x: number, y: number): number | undefined {
  const lines = [...el.getClientRects()]
  // A mouse event's coordinates are rounded.
  const index = lines.findIndex(({ left, right, top, bottom }) =>
    x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1)
  return lines.length > 1 && index >= 0 ? index : undefined
}

function cut(box: DOMRect, area: Rect): DOMRect | undefined {
  const left = Math.max(box.left, area.x)
  const top = Math.max(box.top, area.y)
  const width = Math.min(box.right, area.x + area.width) - left
  const height = Math.min(box.bottom, area.y + area.height) - top
  return width >= 0 && height >= 0 ? new DOMRect(left, top, width, height) : undefined
}

/** The part of an anchor, or of one of its lines, that can be seen. If none can, it is the whole anchor. */
export function visiblePartOf(anchor: Element, line?: number): VisiblePart {
  let area: Rect | undefined
  const seen = (box?: DOMRect): DOMRect | undefined => box && area && cut(box, area)
  const chosenLine = (): DOMRect | undefined => line === undefined ? undefined : seen(anchor.getClientRects()[line])

  return {
    reference: {
      contextElement: anchor,
      getBoundingClientRect: () => chosenLine() ?? seen(rectOf(anchor)) ?? rectOf(anchor),
      getClientRects() {
        const lines = [...anchor.getClientRects()]
        // With none, `inline` leaves the bounding box alone.
        return lines.length < 2 || chosenLine() ? [] : lines.flatMap(box => seen(box) ?? [])
      },
    },
    narrow: {
      name: 'narrow',
      async fn({ platform, strategy }) {
        if (area) return {}
        area = await platform.getClippingRect({
          element: anchor,
          boundary: 'clippingAncestors',
          rootBoundary: 'viewport',
          strategy,
        })
        return { reset: { rects: true } }
      },
    },
  }
}
