import type { Coords, Dimensions } from '@floating-ui/dom'
import type { Styles } from '../dom/overrideStyle'
import { styleOf, windowOf } from '../dom/tree'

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

/** Whole device pixels keep text sharp. */
export function snapToPixels(el: Element, { x, y }: Coords): Coords {
  const ratio = windowOf(el).devicePixelRatio
  return { x: Math.round(x * ratio) / ratio, y: Math.round(y * ratio) / ratio }
}

/** What an element's padding and borders add to its `width` or `height`. */
export function sizeOutsideBox(el: Element, axis: keyof Dimensions): number {
  const style = styleOf(el)
  if (style.boxSizing === 'border-box') return 0
  return (axis === 'width' ? ['left', 'right'] : ['top', 'bottom'])
    .flatMap(side => [`padding-${side}`, `border-${side}-width`])
    .reduce((sum, name) => sum + (parseFloat(style.getPropertyValue(name)) || 0), 0)
}
