import { watch } from 'vue'
import type { WatchSource } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { callHandler, currentOwner } from '../internal/owner'

/**
 * Attaches something to the page, anew whenever a source changes. What `attach` or its result throws is reported.
 * The sources must not throw, so none may be the user's own.
 */
export function useAttachment(sources: WatchSource[], attach: () => Stop | void): void {
  const owner = currentOwner()
  watch(sources, (_now, _before, onCleanup) => callHandler(owner, () => {
    const detach = attach()
    if (detach) onCleanup(() => callHandler(owner, detach))
  }), { flush: 'post' })
}
