import { shallowRef } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { observeSize } from '../../core/dom/observeSize'
import { isDisplayed } from '../../core/dom/visibility'

export interface HiddenWatcher {
  /** Whether the element, which takes the place of the last, is hidden. An effect that asks runs again on a change. */
  isHidden: (el: Element | undefined) => boolean
  stop: Stop
}

/** Follows whether an element is under a hidden ancestor, from where it must not block or lock the page. */
export function watchHidden(): HiddenWatcher {
  const hidden = shallowRef(false)
  let watched: Element | undefined
  let stopObserving: Stop | undefined

  function measure(): void {
    hidden.value = !!watched && !isDisplayed(watched)
  }

  function follow(el?: Element): void {
    if (el === watched) return
    stopObserving?.()
    stopObserving = undefined
    watched = el
    if (el) stopObserving = observeSize(el, 'border-box', measure)
    measure()
  }

  return {
    isHidden(el) {
      follow(el)
      return hidden.value
    },
    stop: () => follow(),
  }
}
