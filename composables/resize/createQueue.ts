import { useTimeoutFn } from '@vueuse/core'
import type { SizeChange } from '../../core/resize/trackSize'
import type { ResizeSettings } from './settings'

export interface ChangeQueue {
  add: (change: SizeChange, settings: ResizeSettings) => void
  /** Forgets what waits for an element. With nothing left, no timer runs. */
  drop: (el: Element) => void
}

/**
 * Holds each element's latest change until it is due, then delivers all in one call.
 * VueUse's own debounce and throttle do not serve: in 14.0 neither can be cancelled, and they do not combine.
 */
export function createQueue(deliver: (changes: SizeChange[]) => void): ChangeQueue {
  const waiting = new Map<Element, SizeChange>()
  let wait = 0
  let deliveredAt = -Infinity
  const timer = useTimeoutFn(flush, () => wait, { immediate: false })

  function flush(): void {
    if (waiting.size === 0) return
    const changes = [...waiting.values()]
    waiting.clear()
    timer.stop()
    deliveredAt = performance.now()
    deliver(changes)
  }

  function timeToWait({ debounce, throttle }: ResizeSettings): number {
    if (throttle === 0) return debounce
    const rest = deliveredAt + throttle - performance.now()
    return debounce > 0 ? Math.min(rest, debounce) : rest
  }

  return {
    add(change, settings) {
      waiting.set(change.entry.target, change)
      wait = change.isFirst ? 0 : timeToWait(settings)
      if (wait > 0) timer.start()
      // Several elements that change in one frame make one call, as they do natively.
      else queueMicrotask(flush)
    },
    drop(el) {
      waiting.delete(el)
      if (waiting.size === 0) timer.stop()
    },
  }
}
