import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { neighboursOf } from '../dom/neighbours'
import { observeAncestors } from '../dom/observeAncestors'
import { observeLayout } from '../dom/observeLayout'
import { createMutationObserver } from '../dom/observeMutations'
import { ancestorsOf, rectOf, windowOf } from '../dom/tree'
import { spotOf } from './placeholder'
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

/** A menu that slides away by its margin moves the column beside it, and resizes nothing. */
function watchNeighbours(neighbours: Element[], check: () => void): Stop {
  const observer = createMutationObserver(check)
  const stops = [() => observer.disconnect(), ...neighbours.map(box => listen(box, 'transitionend', check))]
  for (const box of neighbours) observer.observe(box, { attributeFilter })
  return () => stopAll(stops)
}

/** Tells when the page around a bar has changed so that it must be measured again. */
export function observeSurroundings(el: HTMLElement, onChange: () => void, onPrint: () => void): Surroundings {
  const observeSizes = observeLayout(onChange)
  const mutations = createMutationObserver(onChange)
  const lineage = observeAncestors(el, onChange)
  const whileClose: Stop[] = []
  /** Where the bar's place was on screen when the bar was last put right. */
  let left = 0
  let printing: { win: Window, stop: Stop } | undefined

  function follow(): void {
    const win = windowOf(el)
    lineage.follow()
    if (printing?.win === win) return
    printing?.stop()
    printing = { win, stop: watchPrinting(win, onPrint) }
  }

  const leftNow = (): number => rectOf(spotOf(el)).left

  /** A neighbour may be another bar, whose styles must not be answered with ours. */
  function checkLeft(): void {
    if (Math.abs(leftNow() - left) > 0.5) onChange()
  }

  function pause(): void {
    mutations.disconnect()
    stopAll(whileClose)
  }

  return {
    watch() {
      follow()
      const ancestors = ancestorsOf(el)
      const parent = ancestors.at(0)
      observeSizes([el, ...ancestors, ...neighboursOf(el)])
      mutations.observe(el, { attributeFilter })
      if (parent) mutations.observe(parent, { childList: true })
    },
    watchClosely() {
      follow()
      const ancestors = ancestorsOf(el)
      const neighbours = neighboursOf(el)
      observeSizes([el, ...ancestors, ...neighbours])
      left = leftNow()
      whileClose.push(watchNeighbours(neighbours, checkLeft))
      mutations.observe(el, { attributeFilter, childList: true, characterData: true, subtree: true })
      for (const box of ancestors) mutations.observe(box, { attributeFilter, childList: true })
    },
    skipOwnChanges() {
      mutations.takeRecords()
      if (whileClose.length > 0) left = leftNow()
    },
    pause,
    stop() {
      pause()
      lineage.stop()
      printing?.stop()
      printing = undefined
      observeSizes([])
    },
  }
}
