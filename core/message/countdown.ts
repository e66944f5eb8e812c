import { listen } from '../dom/listen'
import type { Stop } from '../dom/listen'

export interface Countdown {
  /** Starts afresh. With 0 it never ends. */
  start: (duration: number) => void
  /** Takes the element's `pointerenter`, `pointerleave`, `focusin` and `focusout`. */
  hear: (event: Event) => void
  /** Whether it is hovered or focused. */
  isHeld: () => boolean
  /** Its element, if the focus is in that. */
  focused: () => Element | undefined
  stop: Stop
}

const RECHECK = 500
/** A longer timeout fires at once. */
const LONGEST = 2 ** 31

/** A timer that stands still while its element is hovered or focused, or its tab is not seen. */
export function createCountdown(onEnd: () => void): Countdown {
  let timer: ReturnType<typeof setTimeout>
  let el: Element | undefined
  let left = Infinity
  let since = 0
  let isHovered = false
  let isFocused = false
  let isTouched = false
  let state: 'running' | 'paused' | 'stopped' = 'paused'
  const isHeld = (): boolean => isHovered || isFocused
  const hasFocus = (): boolean => !!el?.contains((el.getRootNode() as Document).activeElement)
  const stopListening = listen(document, 'visibilitychange', () => update(isHovered, isFocused))

  function update(hovered: boolean, focused: boolean): void {
    if (state === 'stopped') return
    clearTimeout(timer)
    if (state === 'running') left -= performance.now() - since
    since = performance.now()
    isHovered = hovered
    isFocused = focused
    state = isHeld() || document.visibilityState === 'hidden' ? 'paused' : 'running'
    if (left >= LONGEST) return
    if (state === 'running') timer = setTimeout(onEnd, left)
    else if (isHeld()) timer = setTimeout(recheck, RECHECK)
  }

  /** An element that is moved or removed does not say that it has lost the pointer or the focus. */
  function recheck(): void {
    update(isHovered && el!.matches(':hover'), isFocused && hasFocus())
  }

  return {
    isHeld,
    focused: () => hasFocus() ? el : undefined,
    stop() {
      state = 'stopped'
      clearTimeout(timer)
      stopListening()
    },
    start(duration) {
      left = duration || Infinity
      since = performance.now()
      update(isHovered, isFocused)
    },
    hear({ type, target, currentTarget, pointerType }: Event & { pointerType?: string }) {
      el = currentTarget as Element
      if (pointerType) isTouched = pointerType === 'touch'
      if (type.startsWith('pointer')) update(type === 'pointerenter', isFocused)
      // A tapped button keeps the focus long after the finger has gone.
      else update(isHovered, type === 'focusin' && (!isTouched || (target as Element).matches(':focus-visible')))
    },
  }
}
