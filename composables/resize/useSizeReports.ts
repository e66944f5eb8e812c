import { toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { amount } from '../../core/options/amount'
import type { Stop } from '../../core/dom/listen'
import { aFunction, anAmount, oneOf } from '../../core/options/misuse'
import { trackSize } from '../../core/resize/trackSize'
import type { Size } from '../../core/resize/trackSize'
import type { ResizeObserverHandler, UseResizeObserverOptions } from '../useResizeObserver'
import { checkOptions } from '../internal/checkOptions'
import { callHandler, currentOwner } from '../internal/owner'
import { useBehaviour } from '../internal/useBehaviour'

type Report = [entry: ResizeObserverEntry, size: Size, isQuiet: boolean]

const BOXES = ['content-box', 'border-box', 'device-pixel-content-box'] as const

/**
 * What `useResizeObserver` and `v-resize` share. It takes plain elements, each once, and makes no refs, which a directive does not need.
 * `onSize` hears the first element's size, before the handler is called.
 */
export function useSizeReports(
  targets: () => Element[],
  onSize: (size: Size) => void,
  handler: ResizeObserverHandler | null | undefined,
  options: MaybeRefOrGetter<UseResizeObserverOptions>,
): Stop {
  const owner = currentOwner()
  let elements: Element[] = []
  /** One for each element, in their order. */
  let stops: Stop[] = []
  let box: ResizeObserverBoxOptions
  let initial: boolean
  let debounce: number
  let throttle: number
  let waiting: Map<Element, Report> | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let reportedAt = -Infinity

  function flush(reports: Iterable<Report> = waiting?.values() ?? []): void {
    const entries: ResizeObserverEntry[] = []
    waiting = undefined
    for (const [entry, size, isQuiet] of reports) {
      if (entry.target === elements[0]) onSize(size)
      if (!isQuiet) entries.push(entry)
    }
    if (throttle) reportedAt = performance.now()
    if (entries[0]) callHandler(owner, handler, entries)
  }

  function onChange(entry: ResizeObserverEntry, size: Size, isFirst: boolean): void {
    const report: Report = [entry, size, isFirst && !initial]
    const wait = isFirst ? 0 : throttle ? Math.min(reportedAt + throttle - performance.now(), debounce || Infinity) : debounce
    if (timer) clearTimeout(timer)
    if (wait <= 0 && !elements[1]) return flush([report])

    waiting ??= new Map()
    waiting.set(entry.target, report)
    if (wait > 0) timer = setTimeout(() => flush(), wait)
    // Several elements that change in one frame make one call, as they do natively.
    else queueMicrotask(flush)
  }

  function observe(next: Element[] = []): void {
    elements.forEach((el, index) => {
      if (next.includes(el)) return
      stops[index]()
      waiting?.delete(el)
    })
    stops = next.map(el => elements.includes(el) ? stops[elements.indexOf(el)] : trackSize(el, box, onChange))
    elements = next
    if (timer && !next[0]) clearTimeout(timer)
  }

  return useBehaviour(() => {
    const now = toValue(options)
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('resize', { ...now, handler }, { handler: aFunction, box: oneOf(...BOXES), debounce: anAmount, throttle: anAmount })
    }
    const asked = toValue(now.box)
    const nextBox = BOXES.find(known => known === asked) ?? BOXES[0]
    if (nextBox !== box) observe()
    box = nextBox
    initial = toValue(now.initial) ?? true
    debounce = amount(toValue(now.debounce))
    throttle = amount(toValue(now.throttle))
    observe(toValue(now.disabled) ? [] : targets())
  }, { undo: observe })
}
