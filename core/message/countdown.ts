export interface Countdown {
  /** Starts afresh. With 0 it never ends. */
  start: (duration: number) => void
  /** Takes the element's `pointerenter`, `pointerleave`, `focusin` and `focusout`. */
  hear: (event: Event) => void
  isPaused: () => boolean
  hasFocus: () => boolean
}

const RECHECK = 500
/** A longer timeout fires at once. */
const LONGEST = 2 ** 31

/** A timer that stands still while its element is hovered or focused. */
export function createCountdown(onEnd: () => void): Countdown {
  let timer: ReturnType<typeof setTimeout>
  let el: Element | undefined
  let left = Infinity
  let since = 0
  let isHovered = false
  let isFocused = false
  let isTouched = false
  const isPaused = (): boolean => isHovered || isFocused
  const hasFocus = (): boolean => !!el?.contains((el.getRootNode() as Document).activeElement)

  function update(hovered: boolean, focused: boolean): void {
    clearTimeout(timer)
    if (!isPaused()) left -= performance.now() - since
    since = performance.now()
    isHovered = hovered
    isFocused = focused
    if (left >= LONGEST) return
    // An element that is moved or removed does not say that it has lost the pointer or the focus.
    timer = isPaused()
      ? setTimeout(() => update(isHovered && el!.matches(':hover'), isFocused && hasFocus()), RECHECK)
      : setTimeout(onEnd, left)
  }

  return {
    isPaused,
    hasFocus,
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
