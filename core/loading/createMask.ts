import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { styleOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { blockBox } from './blockBox'
import { blockWindow } from './blockWindow'
import { coverBox } from './coverBox'

export interface MaskLook {
  background?: string
  customClass?: string
  /** What is announced. */
  label: string
}

export interface Mask {
  /** Where the spinner and the text go. */
  indicator: HTMLElement
  /** Shows the mask with this look or, given none, hides it. */
  show: (look?: MaskLook) => void
  stop: Stop
}

function createPart(near: Element, css: string): HTMLElement {
  const part = createSpacer(near)
  part.style.cssText = css
  return part
}

/** Screen readers may pass over a live region that arrives with its text. */
function announce(el: Element & { ariaNotify?: (text: string) => void }, text: string): void {
  el.ariaNotify?.(text)
}

/** Blocks a box at once, or for the body the whole window, and marks it busy. Nothing is seen until `show()`. */
export function createMask(el: Element, label: string, inBody?: boolean): Mask {
  const frame = createPart(el, 'all:unset;position:absolute;inset:0;overflow:clip;cursor:progress')
  const mask = createPart(el, 'position:sticky;width:100%;height:100%;display:grid;place-content:center')
  const indicator = createPart(el, 'text-align:center')
  const isWindow = el === el.ownerDocument.body
  const wasBusy = el.getAttribute('aria-busy')
  const unblock = isWindow ? blockWindow(el, frame, label) : blockBox(el, frame)
  const whileShown: Stop[] = []
  el.setAttribute('aria-busy', 'true')
  frame.dataset.knackFrame = ''
  mask.dataset.knackLoading = isWindow ? 'fullscreen' : ''
  mask.style.borderRadius = 'inherit'
  mask.setAttribute('role', 'status')
  mask.append(indicator)

  function appear(text: string): Stop {
    return withRollback((stops) => {
      stops.push(() => mask.remove())
      frame.append(mask)
      if (!isWindow) stops.push(coverBox(el, frame, mask, indicator, inBody))
      announce(el, text)
    })
  }

  function show(look?: MaskLook): void {
    if (!look) return stopAll(whileShown)
    if (whileShown.length === 0) whileShown.push(appear(look.label))
    mask.className = look.customClass ?? ''
    mask.style.background = look.background ?? ''
    // Only where no rule gives it a colour, since an inline one would beat them all.
    const isClear = /^(rgba.* 0\))?$/.test(styleOf(mask).backgroundColor)
    if (isClear) mask.style.background ||= 'color-mix(in srgb,Canvas 90%,#0000)'
  }

  function unmarkBusy(): void {
    // A `true` that was there already is the user's to take back.
    if (!wasBusy) el.removeAttribute('aria-busy')
    else if (wasBusy !== 'true') el.setAttribute('aria-busy', wasBusy)
  }

  return { indicator, show, stop: () => stopAll([show, unmarkBusy, unblock]) }
}
