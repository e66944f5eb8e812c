import type { Coords } from '@floating-ui/dom'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import { styleOf } from '../dom/tree'
import type { PopperPlacement } from './locate'
import { holderOf } from './platform'

export interface Arrow {
  el: HTMLElement
  /** Puts it back in the popup's box, where Floating UI measures it. */
  rest: () => void
  /** Centres it on the edge that faces the anchor. `tip` has the one coordinate along that edge. */
  point: (placement: PopperPlacement, popupAt: Coords, tip?: Partial<Coords>) => void
  stop: Stop
}

export function createArrow(el: HTMLElement, popup: HTMLElement): Arrow {
  const setStyles = overrideStyle(el)
  const rest = (): void => setStyles({ position: 'absolute' })

  function point(placement: PopperPlacement, popupAt: Coords, tip: Partial<Coords> = {}): void {
    // Floating UI takes the popup's inside to be centred in it, which a scrollbar undoes.
    const x = tip.x === undefined ? undefined : tip.x + (popup.offsetWidth - popup.clientWidth) / 2 - popup.clientLeft
    const y = tip.y === undefined ? undefined : tip.y + (popup.offsetHeight - popup.clientHeight) / 2 - popup.clientTop
    const isFar = /^(top|left)/.test(placement)
    const translate = x === undefined ? '-50%' : '0 -50%'
    // A popup that scrolls would cut its arrow off. A fixed one escapes, unless a transform or such holds it.
    if (/auto|scroll|hidden/.test(styleOf(popup).overflow)) {
      const left = popupAt.x + popup.clientLeft + (x ?? (isFar ? popup.offsetWidth - 2 * popup.clientLeft : 0))
      const top = popupAt.y + popup.clientTop + (y ?? (isFar ? popup.offsetHeight - 2 * popup.clientTop : 0))
      setStyles({ position: 'fixed', left: `${left}px`, top: `${top}px`, translate })
      if (holderOf(el) !== popup) return
    }
    const along = (at?: number): string => at === undefined ? `${isFar ? 100 : 0}%` : `${at}px`
    setStyles({ position: 'absolute', left: along(x), top: along(y), translate })
  }

  rest()
  return { el, rest, point, stop: () => setStyles() }
}
