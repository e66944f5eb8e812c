import type { Stop } from '../dom/listen'
import { observeAncestors } from '../dom/observeAncestors'
import { observeLayout } from '../dom/observeLayout'
import { createMutationObserver } from '../dom/observeMutations'
import { ancestorsOf, windowOf } from '../dom/tree'
import { watchPrinting } from './printing'

export interface Surroundings {
  /** Hears of sizes, the bar's own styles and its siblings. That is enough for sticky, which looks after itself. */
  watch: () => void
  /** Hears of all that could move the bar's place or change its content, as the fallback must. */
  watchClosely: () => void
  /** Drops the mutations not yet told, since our own styles are no news. */
  skipOwnChanges: () => void
  /** Hears only of sizes, ancestors and printing, until the next `watch`. */
  pause: () => void
  stop: Stop
}

const attributeFilter = ['style', 'class']

/** Tells when the page around a bar has changed so that it must be measured again. */
export function observeSurroundings(el: HTMLElement, onChange: () => void, onPrint: () => void): Surroundings {
  const observeSizes = observeLayout(onChange)
  const mutations = createMutationObserver(onChange)
  const lineage = observeAncestors(el, onChange)
  let printing: { win: Window, stop: Stop } | undefined

  function follow(): void {
    const win = windowOf(el)
    lineage.follow()
    if (printing?.win === win) return
    printing?.stop()
    printing = { win, stop: watchPrinting(win, onPrint) }
  }

  return {
    watch() {
      follow()
      const ancestors = ancestorsOf(el)
      const parent = ancestors.at(0)
      observeSizes([el, ...ancestors])
      mutations.observe(el, { attributeFilter })
      if (parent) mutations.observe(parent, { childList: true })
    },
    watchClosely() {
      follow()
      const ancestors = ancestorsOf(el)
      observeSizes([el, ...ancestors, el.previousElementSibling, el.nextElementSibling])
      mutations.observe(el, { attributeFilter, childList: true, characterData: true, subtree: true })
      for (const box of ancestors) mutations.observe(box, { attributeFilter, childList: true })
    },
    skipOwnChanges() {
      mutations.takeRecords()
    },
    pause: () => mutations.disconnect(),
    stop() {
      mutations.disconnect()
      lineage.stop()
      printing?.stop()
      printing = undefined
      observeSizes([])
    },
  }
}
