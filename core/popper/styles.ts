import type { Coords } from '@floating-ui/dom'
import type { Styles } from '../dom/overrideStyle'
import { styleOf, windowOf } from '../dom/tree'
import type { PopperPlacement } from './locate'

export interface Layout extends Coords {
  /** Pixels to keep free at the window's edges. */
  padding: number
  width?: number
  isHidden: boolean
}

export function popupStyles(popup: Element, { x, y, padding, width, isHidden }: Layout): Styles {
  const room = popup.ownerDocument.documentElement.clientWidth - 2 * padding
  const styles: Styles = {
    'position': 'fixed',
    'left': `${x}px`,
    'top': `${y}px`,
    'right': 'auto',
    'bottom': 'auto',
    'margin-left': 0,
    'margin-top': 0,
    // Gives text the window's width to wrap in, wherever the popup stands, without overruling a width of the user's.
    'margin-right': `calc(100% - ${room + x}px)`,
  }
  if (width) styles.width = `${width}px`
  if (isHidden) styles.visibility = 'hidden'
  return styles
}

/** Centres an arrow on the edge that faces the anchor. `tip` has the one coordinate along that edge. */
export function arrowStyles(placement: PopperPlacement, tip: Partial<Coords> = {}): Styles {
  const edge = /^(top|left)/.test(placement) ? '100%' : 0
  return tip.x === undefined
    ? { position: 'absolute', left: edge, top: `${tip.y}px`, translate: '-50%' }
    : { position: 'absolute', left: `${tip.x}px`, top: edge, translate: '0 -50%' }
}

/** Whole device pixels keep text sharp. */
export function snapToPixels(el: Element, { x, y }: Coords): Coords {
  const ratio = windowOf(el).devicePixelRatio
  return { x: Math.round(x * ratio) / ratio, y: Math.round(y * ratio) / ratio }
}

/** What an element's padding and borders add to its `width`. */
export function widthOutsideBox(el: Element): number {
  const { boxSizing, paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = styleOf(el)
  const parts = boxSizing === 'border-box' ? [] : [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth]
  return parts.reduce((sum, part) => sum + (parseFloat(part) || 0), 0)
}
