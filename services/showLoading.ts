import { effectScope, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter, VNode } from 'vue'
import { currentContext } from '../composables/internal/config'
import { unwrap } from '../composables/internal/elements'
import { callHandler, runAsOwner } from '../composables/internal/owner'
import { useBehaviour } from '../composables/internal/useBehaviour'
import { currentComponent, ownerIn } from '../composables/internal/vueTree'
import { createLoading } from '../composables/loading/createLoading'
import { checkLoadingOptions } from '../composables/loading/options'
import type { LoadingOptions } from '../composables/loading/types'
import type { ElementOrSelector } from '../composables/types'
import { elementNamed } from '../core/dom/findElement'
import type { Stop } from '../core/dom/listen'
import { warn } from '../core/options/misuse'

export interface ShowLoadingOptions extends Omit<LoadingOptions, 'text' | 'fullscreen'> {
  /** The box to cover, found once. Without it, the window. */
  target?: ElementOrSelector
  /** Shown under the spinner, and announced. A ref or a getter is followed. */
  text?: MaybeRefOrGetter<string | VNode | undefined>
  /** Accepted for Element's sake. `target` decides. */
  fullscreen?: boolean
}

export interface LoadingHandle {
  /** Ends this caller's loading. Calling it again does nothing. */
  close: () => void
  /** Changes the text. */
  setText: (text: string | VNode) => void
}

function findTarget(target: ElementOrSelector): Element {
  const [named] = unwrap(target)
  const found = elementNamed(named, document)
  if (found) return found === found.ownerDocument.documentElement ? found.ownerDocument.body : found
  if (process.env.NODE_ENV !== 'production' && target !== undefined) {
    warn(`loading: "target" ${String(named)} matches no element, so the window is covered. `
      + 'Name one that is mounted, or leave it out.')
  }
  return document.body
}

/** Covers the window, or a `target`, until `close()`. Callers that cover the same thing share one mask. */
export function showLoading(textOrOptions?: string | ShowLoadingOptions): LoadingHandle {
  if (!globalThis.document) return { close() {}, setText() {} }
  const context = currentContext()
  const owner = ownerIn(context)
  const newText = shallowRef<string | VNode>()
  // Not `useLoading`, which ends with the component that calls, and at its end does not wait for `minDuration`.
  const scope = effectScope(true)
  const loading = scope.run(() => createLoading(owner, context))!
  let isClosed = false
  let stopFollowing: Stop | undefined

  function follow(el: Element, options: ShowLoadingOptions): void {
    if (isClosed) return
    stopFollowing = useBehaviour(() => {
      loading.update({ el, isOn: true, options: { ...options, text: newText.value ?? toValue(options.text) } })
    }, { undo: () => isClosed ? loading.finish() : loading.release() })
  }

  callHandler(owner, () => {
    const options = typeof textOrOptions === 'string' ? { text: textOrOptions } : { ...textOrOptions }
    if (process.env.NODE_ENV !== 'production') checkLoadingOptions({ ...options, text: undefined })
    const el = findTarget(options.target)
    const start = (): void => runAsOwner(owner, () => scope.run(() => follow(el, options)))
    // From a `setup()` it waits for the page, which could not take the focus under a mask.
    if (currentComponent()?.isMounted === false) queueMicrotask(start)
    else start()
  })

  return {
    close() {
      isClosed = true
      stopFollowing?.()
    },
    setText(text) {
      newText.value = text
    },
  }
}

/** `showLoading`, under the name that the plugin gives it on every component. */
export const $loading = showLoading
