import { computed, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { amount } from '../core/amount'
import type { Stop } from '../core/listen'
import { aFunction, anAmount, oneOf } from '../core/misuse'
import { trackSize } from '../core/trackSize'
import type { Size } from '../core/trackSize'
import { checkOptions } from './internal/checkOptions'
import { elementsOf } from './internal/elements'
import { callHandler, currentOwner } from './internal/owner'
import { useBehaviour } from './internal/useBehaviour'
import type { ElementsSource, Live, ReadonlyRef, Stoppable } from './types'

export type { Size }

export interface UseResizeObserverOptions {
  /**
   * The box whose size is watched and reported.
   * @default 'content-box'
   */
  box?: Live<'content-box' | 'border-box' | 'device-pixel-content-box'>
  /**
   * Whether the handler is also called with the size that the element starts with.
   * @default true
   */
  initial?: Live<boolean>
  /**
   * Milliseconds for which the size must stay the same before it is reported. The first size never waits.
   * @default 0
   */
  debounce?: Live<number>
  /**
   * Least milliseconds between reports. The last size is always reported.
   * @default 0
   */
  throttle?: Live<number>
  /**
   * Pauses the observing.
   * @default false
   */
  disabled?: Live<boolean>
}

export interface UseResizeObserverReturn extends Stoppable {
  /** The width of the element, or of the first of several. 0 until it is measured. */
  width: ReadonlyRef<number>
  /** Its height. */
  height: ReadonlyRef<number>
}

export type ResizeObserverHandler = (entries: ResizeObserverEntry[]) => void

const BOXES = ['content-box', 'border-box', 'device-pixel-content-box'] as const

/** Follows the size of one element or several. */
export function useResizeObserver(
  target: ElementsSource,
  handler?: ResizeObserverHandler | null,
  options: MaybeRefOrGetter<UseResizeObserverOptions> = {},
): UseResizeObserverReturn {
  const owner = currentOwner()
  const size = shallowRef<Size>()
  const observed = new Map<Element, Stop>()
  let elements: Element[] = []
  let box: ResizeObserverBoxOptions
  let settings: { initial: boolean, debounce: number, throttle: number }
  let pending: [entry: ResizeObserverEntry, size: Size, isQuiet: boolean][] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  let reportedAt = -Infinity

  function flush(): void {
    const entries: ResizeObserverEntry[] = []
    for (const [entry, measured, isQuiet] of pending) {
      if (entry.target === elements[0]) size.value = measured
      if (!isQuiet && observed.has(entry.target)) entries.push(entry)
    }
    pending = []
    if (settings.throttle) reportedAt = performance.now()
    if (entries[0]) callHandler(owner, handler, entries)
  }

  function report(entry: ResizeObserverEntry, measured: Size, isFirst: boolean): void {
    const { initial, debounce, throttle } = settings
    const wait = isFirst ? 0 : throttle ? Math.min(reportedAt + throttle - performance.now(), debounce || Infinity) : debounce
    if (timer) clearTimeout(timer)
    if (pending[0]) pending = pending.filter(([other]) => other.target !== entry.target)
    pending.push([entry, measured, isFirst && !initial])

    if (wait > 0) timer = setTimeout(flush, wait)
    // Several elements that change in one frame make one call, as they do natively.
    else if (elements[1]) queueMicrotask(flush)
    else flush()
  }

  function observe(next: Element[]): void {
    elements = next
    observed.forEach((stop, el) => {
      if (next.includes(el)) return
      stop()
      observed.delete(el)
    })
    for (const el of next) if (!observed.has(el)) observed.set(el, trackSize(el, box, report))
    if (timer && !next[0]) clearTimeout(timer)
  }

  const stop = useBehaviour(() => {
    const now = toValue(options)
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('resize', { ...now, handler }, { handler: aFunction, box: oneOf(...BOXES), debounce: anAmount, throttle: anAmount })
    }
    const asked = toValue(now.box)
    const nextBox = BOXES.find(known => known === asked) ?? BOXES[0]
    if (nextBox !== box) observe([])
    box = nextBox
    settings = {
      initial: toValue(now.initial) ?? true,
      debounce: amount(toValue(now.debounce)),
      throttle: amount(toValue(now.throttle)),
    }
    observe(toValue(now.disabled) ? [] : elementsOf(target))
  }, () => observe([]))

  return { width: computed(() => size.value?.width ?? 0), height: computed(() => size.value?.height ?? 0), stop }
}
