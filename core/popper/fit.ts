import type { Dimensions } from '@floating-ui/dom'
import type { Stop } from '../dom/listen'
import { noteScroll } from '../dom/noteScroll'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { styleOf } from '../dom/tree'
import { sizeOutsideBox } from './styles'

export interface Fitter {
  /** Takes a measure of the popup as its own styles would have it. */
  unlimited: <T>(measure: () => T) => T
  /** Makes the popup scroll if it is larger than the room. Says whether it is. */
  fit: (room: Dimensions) => boolean
  stop: Stop
}

/** The outermost boxes that have more content than they show. */
function overflowingIn(el: Element): Element[] {
  const isScroller = el.scrollTop !== 0 || el.scrollLeft !== 0
    || (el.scrollHeight > el.clientHeight && styleOf(el).overflowY !== 'visible')
  return isScroller ? [el] : [...el.children].flatMap(overflowingIn)
}

/** Limits a popup only along an axis where it is too large, so that a smaller limit of the user's always holds. */
export function createFitter(popup: HTMLElement, onRestyle: () => void): Fitter {
  const setStyles = overrideStyle(popup)
  let limits: Styles | undefined
  // A least size of ours hides any change of the user's own from resize observers. Rewriting `style` drops our limits.
  const restyles = new MutationObserver((records) => {
    if (records.some(({ oldValue }) => !/min-\w+: \d+px !important/.test(oldValue ?? ''))) onRestyle()
  })

  function watchRestyles(): void {
    const holdsLeast = !!limits && ('min-width' in limits || 'min-height' in limits)
    restyles.disconnect()
    if (holdsLeast) restyles.observe(popup, { attributeFilter: ['style'], attributeOldValue: true })
  }

  function unlimited<T>(task: () => T): T {
    // A box forgets how far it was scrolled as soon as it is laid out at its full size.
    const scrollBack = limits && noteScroll(overflowingIn(popup))
    setStyles()
    const result = task()
    setStyles(limits)
    scrollBack?.()
    watchRestyles()
    return result
  }

  function limit(axis: keyof Dimensions, room: number): void {
    // Offset sizes are rounded.
    if (room <= 0 || (axis === 'width' ? popup.offsetWidth : popup.offsetHeight) <= room + 1) return
    const most = Math.max(Math.floor(room - sizeOutsideBox(popup, axis)), 0)
    const least = parseFloat(styleOf(popup).getPropertyValue(`min-${axis}`))
    limits = { ...limits, [`max-${axis}`]: `${most}px`, 'overflow-x': 'auto', 'overflow-y': 'auto' }
    if (least > most) limits[`min-${axis}`] = `${most}px`
    setStyles(limits)
  }

  return {
    unlimited,
    fit: room => unlimited(() => {
      limits = undefined
      // The width comes first, since text that wraps anew changes the height.
      limit('width', room.width)
      limit('height', room.height)
      return !!limits
    }),
    stop() {
      limits = undefined
      setStyles()
      restyles.disconnect()
    },
  }
}
