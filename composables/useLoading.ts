import { shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { currentOwner } from './internal/owner'
import { useBehaviour } from './internal/useBehaviour'
import { appOf, contextOf } from './internal/vueTree'
import { createLoading } from './loading/createLoading'
import { asOptions, checkLoadingOptions, isPromise, readOptions } from './loading/options'
import { targetsOf } from './loading/targets'
import type { LoadingOptions, LoadingState, UseLoadingOptions, UseLoadingReturn } from './loading/types'
import type { ElementSource } from './types'

export type { LoadingOptions, LoadingState, UseLoadingOptions, UseLoadingReturn }

/** Covers an element with a mask while it loads, and keeps the pointer and the keyboard from it. */
export function useLoading(
  element: ElementSource,
  state?: MaybeRefOrGetter<LoadingState | UseLoadingOptions>,
): UseLoadingReturn {
  const owner = currentOwner()
  const loading = createLoading(owner, owner ? contextOf(owner.appContext.app, owner) : undefined)
  const isLoading = shallowRef(false)
  const settled = shallowRef<LoadingState>()
  const isAway = shallowRef(false)
  let lastWork: LoadingState
  let observer: MutationObserver | undefined

  function isGoingOn(work: LoadingState): boolean {
    if (work !== lastWork && isPromise(work)) {
      const settle = (): void => {
        if (lastWork === work) settled.value = work
      }
      work.then(settle, settle)
    }
    lastWork = work
    return !!work && work !== settled.value
  }

  /** A mask over the window does not leave with a page that KeepAlive puts away, and no hook tells a directive. */
  function watchPresence(el: Element): void {
    const wasConnected = el.isConnected
    observer = new MutationObserver(() => {
      // An app that is itself mounted outside the document, as in a unit test, has put nothing away.
      isAway.value = !el.isConnected && (wasConnected || !appOf([el.getRootNode()]))
    })
    observer.observe(el.ownerDocument, { childList: true, subtree: true })
  }

  const stop = useBehaviour(() => {
    const elements = targetsOf(element)
    const el = elements.at(0)
    const options = readOptions(asOptions(toValue(state)))
    if (process.env.NODE_ENV !== 'production') checkLoadingOptions(options)
    const isOn = isGoingOn(options.loading)
    isLoading.value = isOn

    observer?.disconnect()
    if (el && isOn && (options.fullscreen || options.lock)) watchPresence(el)
    if (el?.isConnected) isAway.value = false
    const covered = el && options.fullscreen ? [el.ownerDocument.body] : elements
    loading.update({ elements: isAway.value ? [] : covered, isOn, options })
  }, {
    undo() {
      observer?.disconnect()
      isLoading.value = false
      loading.release()
    },
  })

  return { isLoading, isVisible: loading.isVisible, stop }
}
