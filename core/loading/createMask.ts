import { afterLeave } from '../dom/afterLeave'
import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { createSpacer } from '../dom/observeMutations'
import { styleOf } from '../dom/tree'
import { withRollback } from '../dom/withRollback'
import { lockScroll } from '../stack/modal/scrollLock'
import { blockBox } from './blockBox'
import { coverBox } from './coverBox'
import { blockWindow, floatOverWindow } from './coverWindow'
import type { Hold } from './coverWindow'
import { POINTER } from './fitFrame'
import type { Parts } from './fitFrame'

export interface MaskLook {
  background?: string
  customClass?: string
  /** What is announced. */
  label: string
}

export interface MaskState {
  /** Without one, the mask is not seen. */
  look?: MaskLook
  block?: boolean
  lock?: boolean
  /** It takes over from a mask that can still be seen, so it does not fade in. */
  isSequel?: boolean
}

export interface Mask {
  /** Where the spinner and the text go. */
  indicator: HTMLElement
  set: (state: MaskState) => void
  /** Frees the content at once, and calls back when the mask has faded. */
  leave: (done: () => void) => void
  stop: Stop
}

function createParts(el: Element, isWindow: boolean): Parts {
  const [frame, mask, indicator] = [
    `all:unset;position:absolute;inset:0;overflow:clip;cursor:progress;pointer-events:var(${POINTER})`,
    'position:sticky;width:100%;height:100%;display:flex;align-items:center;justify-content:center',
    `flex:none;max-width:max(100%,10em);text-align:center;border-radius:4px;pointer-events:var(${POINTER})`,
  ].map((css) => {
    const part = createSpacer(el)
    part.style.cssText = css
    return part
  })
  frame.dataset.knackFrame = ''
  mask.dataset.knackLoading = isWindow ? 'fullscreen' : ''
  mask.style.borderRadius = 'inherit'
  mask.setAttribute('role', 'status')
  mask.append(indicator)
  return { frame, mask, indicator }
}

function markBusy(el: Element): Stop {
  const wasBusy = el.getAttribute('aria-busy')
  el.setAttribute('aria-busy', 'true')
  return () => {
    // A `true` that was there already is the user's to take back.
    if (!wasBusy) el.removeAttribute('aria-busy')
    else if (wasBusy !== 'true') el.setAttribute('aria-busy', wasBusy)
  }
}

function paint(mask: HTMLElement, { customClass, background }: MaskLook): void {
  mask.className = customClass ?? ''
  mask.style.background = background ?? ''
  // Only where no rule gives it a colour, since an inline one would beat them all.
  const isClear = /^(rgba.* 0\))?$/.test(styleOf(mask).backgroundColor)
  if (isClear) mask.style.background ||= 'color-mix(in srgb,Canvas 90%,#0000)'
}

/** Screen readers may pass over a live region that arrives with its text. */
function announce(el: Element & { ariaNotify?: (text: string) => void }, text: string): void {
  el.ariaNotify?.(text)
}

/** Marks a box busy, or for the body the whole window. Its mask does nothing until it is `set()`. */
export function createMask(el: Element, label: string, inBody?: boolean): Mask {
  const isWindow = el === el.ownerDocument.body
  const parts = createParts(el, isWindow)
  const { frame, mask, indicator } = parts
  const whileBusy = [markBusy(el)]
  const whileShown: Stop[] = []
  const whileLocked: Stop[] = []
  let hold: Hold | undefined
  let isBlocking: boolean | undefined

  function takeHold(block: boolean): Hold | undefined {
    if (isWindow) return block ? blockWindow(el, frame, label) : floatOverWindow(el, frame)
    const unblock = block ? blockBox(el, frame) : undefined
    return unblock && { leave: unblock, stop: unblock }
  }

  function appear(text: string): Stop {
    return withRollback((stops) => {
      stops.push(() => mask.remove())
      frame.append(mask)
      if (!isWindow) stops.push(coverBox(el, parts, inBody))
      announce(el, text)
    })
  }

  function set({ look, block = false, lock, isSequel }: MaskState): void {
    // Another hold moves the mask, which would start its fade again.
    if (isSequel || (block !== isBlocking && whileShown.length > 0)) mask.style.transition = 'none'
    if (block !== isBlocking) {
      hold?.stop()
      frame.style.setProperty(POINTER, block ? 'auto' : 'none')
      hold = takeHold(block)
      isBlocking = block
    }
    if (!lock) stopAll(whileLocked)
    else if (whileLocked.length === 0) whileLocked.push(lockScroll(el.ownerDocument))
    if (!look) stopAll(whileShown)
    else if (whileShown.length === 0) whileShown.push(appear(look.label))
    if (look) paint(mask, look)
    mask.style.transition = ''
  }

  function leave(done: () => void): void {
    stopAll(whileBusy)
    hold?.leave()
    frame.setAttribute('inert', '')
    frame.style.setProperty(POINTER, 'none')
    whileShown.push(afterLeave(mask, done))
  }

  function stop(): void {
    stopAll([...whileShown.splice(0), ...whileLocked.splice(0), ...whileBusy.splice(0), () => hold?.stop()])
  }

  return { indicator, set, leave, stop }
}
