import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { observeLayout } from '../dom/observeLayout'
import { createMutationObserver } from '../dom/observeMutations'
import { ancestorsOf } from '../dom/tree'

export interface Surroundings {
  /** Hears of sizes, the bar's own styles and its siblings. That is enough for sticky, which looks after itself. */
  watch: () => void
  /** Hears of all that could move the bar's place or change its content, as the fallback must. */
  watchClosely: () => void
  /** Drops the mutations not yet told, since our own styles are no news. */
  skipOwnChanges: () => void
  /** Hears only of sizes, until the next `watch`. */
  pause: () => void
  stop: Stop
}

const attributeFilter = ['style', 'class']

/** Tells when the page around a bar has changed so that it must be measured again. */
export function observeSurroundings(el: HTMLElement, onChange: () => void): Surroundings {
  const observeSizes = observeLayout(onChange)
  const mutations = createMutationObserver(onChange)
  const listeners: Stop[] = []

  function pause(): void {
    mutations.disconnect()
    stopAll(listeners)
  }

  return {
    watch() {
      const ancestors = ancestorsOf(el)
      const parent = ancestors.at(0)
      observeSizes([el, ...ancestors])
      mutations.observe(el, { attributeFilter })
      if (parent) mutations.observe(parent, { childList: true })
    },
    watchClosely() {
      const ancestors = ancestorsOf(el)
      observeSizes([el, ...ancestors, el.previousElementSibling, el.nextElementSibling])
      mutations.observe(el, { attributeFilter, childList: true, characterData: true, subtree: true })
      for (const box of ancestors) {
        mutations.observe(box, { attributeFilter, childList: true })
        listeners.push(listen(box, 'transitionend animationend', (event) => {
          if (event.target === box) onChange()
        }))
      }
    },
    skipOwnChanges() {
      mutations.takeRecords()
    },
    pause,
    stop() {
      pause()
      observeSizes([])
    },
  }
}
