import { shallowRef, toRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import type { Stop } from '../core/dom/listen'
import { trackSize } from '../core/resize/trackSize'
import type { Size, SizeChange, SizeListener } from '../core/resize/trackSize'
import { createReporter } from './internal/createReporter'
import { elementsOf } from './internal/elements'
import { callHandler, currentOwner } from './internal/owner'
import { useBehaviour } from './internal/useBehaviour'
import { createQueue } from './resize/createQueue'
import type { ChangeQueue } from './resize/createQueue'
import { checkHasSize, readSettings } from './resize/settings'
import type { ResizeSettings } from './resize/settings'
import type { ResizeObserverHandler, UseResizeObserverOptions, UseResizeObserverReturn } from './resize/types'
import type { ElementsSource } from './types'

export type { ResizeObserverHandler, Size, UseResizeObserverOptions, UseResizeObserverReturn }

/** Follows the size of one element or several. */
export function useResizeObserver(
  target: ElementsSource,
  handler?: ResizeObserverHandler | null,
  options: MaybeRefOrGetter<UseResizeObserverOptions> = {},
): UseResizeObserverReturn {
  const owner = currentOwner()
  const width = shallowRef(0)
  const height = shallowRef(0)
  const observed = new Map<Element, Stop>()
  const listener: SizeListener = { onChange, onError: createReporter(owner) }
  let first: Element | undefined
  let settings: ResizeSettings
  /** Made at need: a page may have thousands of observers, and most never wait. */
  let queue: ChangeQueue | undefined

  function deliver(changes: SizeChange[]): void {
    const entries: ResizeObserverEntry[] = []
    for (const { entry, size, isFirst } of changes) {
      if (entry.target === first) {
        width.value = size.width
        height.value = size.height
      }
      if (settings.initial || !isFirst) entries.push(entry)
    }
    if (entries.length > 0) callHandler(owner, handler, entries)
  }

  function onChange(change: SizeChange): void {
    const mayWait = settings.debounce > 0 || settings.throttle > 0 || observed.size > 1
    if (mayWait) queue ??= createQueue(deliver)
    if (queue) queue.add(change, settings)
    else deliver([change])
  }

  function observeOnly(elements: Element[]): void {
    for (const [el, stopTracking] of observed) {
      if (elements.includes(el)) continue
      observed.delete(el)
      queue?.drop(el)
      stopTracking()
    }
    for (const el of elements) {
      if (observed.has(el)) continue
      if (process.env.NODE_ENV !== 'production') checkHasSize(el)
      observed.set(el, trackSize(el, settings.box, listener))
    }
    first = elements.at(0)
  }

  const stop = useBehaviour(() => {
    const next = readSettings(toValue(options), handler)
    if (observed.size > 0 && next.box !== settings.box) observeOnly([])
    settings = next
    observeOnly(settings.disabled ? [] : elementsOf(target))
  }, { undo: () => observeOnly([]) })

  return { width: toRef(() => width.value), height: toRef(() => height.value), stop }
}
