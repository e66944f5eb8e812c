import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { styleOf } from '../dom/tree'
import { blockBox } from './blockBox'
import { coverBox } from './coverBox'
import { coverWindow } from './coverWindow'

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

/** Blocks a box at once, or for the body the whole window, and marks it busy. Nothing is seen until `show()`. */
export function createMask(el: Element, label: string, inBody?: boolean): Mask {
  const [frame, mask, indicator] = [
    'all:unset;position:absolute;inset:0;overflow:clip;cursor:progress',
    'position:sticky;width:100%;height:100%;display:grid;place-content:center;border-radius:inherit',
    'text-align:center',
  ].map((css) => {
    const part = createSpacer(el)
    part.style.cssText = css
    return part
  }) as [HTMLElement, HTMLElement, HTMLElement]
  const isWindow = el === el.ownerDocument.body
  const wasBusy = el.getAttribute('aria-busy')
  const unblock = isWindow ? coverWindow(el, frame, label) : blockBox(el, frame)
  let uncover: Stop | undefined
  el.setAttribute('aria-busy', 'true')
  mask.dataset.knackLoading = isWindow ? 'fullscreen' : ''
  frame.dataset.knackFrame = ''
  mask.role = 'status'
  mask.append(indicator)

  function show(look?: MaskLook): void {
    if (!look) {
      uncover = void uncover?.()
      return mask.remove()
    }
    if (!mask.parentNode) {
      frame.append(mask)
      if (!isWindow) uncover = coverBox(el, frame, mask, indicator, inBody);
      // Screen readers may pass over a live region that arrives with its text.
      (el as { ariaNotify?: (text: string) => void }).ariaNotify?.(look.label)
    }
    mask.className = look.customClass ?? ''
    mask.style.background = look.background ?? ''
    // Only where no rule gives it a colour, since an inline one would beat them all.
    if (/^(rgba.* 0\))?$/.test(styleOf(mask).backgroundColor)) mask.style.background ||= 'color-mix(in srgb,Canvas 90%,#0000)'
  }

  return {
    indicator,
    show,
    stop() {
      show()
      // A `true` that was there already is the user's to take back.
      if (!wasBusy) el.removeAttribute('aria-busy')
      else if (wasBusy !== 'true') el.setAttribute('aria-busy', wasBusy)
      unblock()
    },
  }
}
