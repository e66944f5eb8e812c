import { shallowRef } from 'vue'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { observeSize } from '../../core/dom/observeSize'
import { isDisplayed } from '../../core/dom/visibility'

export interface HiddenWatcher {
  /** Whether the element, which takes the place of the last, is hidden. An effect that asks runs again on a change. */
  isHidden: (el: Element | undefined) => boolean
  /** Leaves a hidden `<dialog>` open, though not modal: a closed one would give no sign when it can be seen again. */
  keepAjar: (dialog: HTMLDialogElement) => void
  stop: Stop
}

/** Follows whether an element or an ancestor is hidden. It must not block or lock the page from there. */
export function watchHidden(): HiddenWatcher {
  const hidden = shallowRef(false)
  const whileWatched: Stop[] = []
  const whileHidden: Stop[] = []
  let watched: Element | undefined

  function measure(): void {
    // A closed `<dialog>` only waits to be shown.
    hidden.value = !!watched && !watched.matches('dialog:not([open])') && !isDisplayed(watched)
    if (!hidden.value) stopAll(whileHidden)
  }

  function follow(el?: Element): void {
    if (el === watched) return
    stopAll(whileWatched)
    stopAll(whileHidden)
    watched = el
    if (el) whileWatched.push(observeSize(el, 'border-box', measure))
    if (el?.localName === 'dialog') queueMicrotask(measure)
    measure()
  }

  return {
    isHidden(el) {
      follow(el)
      return hidden.value
    },
    keepAjar(dialog) {
      if (dialog.open) return
      dialog.open = true
      whileHidden.push(() => dialog.removeAttribute('open'))
    },
    stop: () => follow(),
  }
}
