import { effectScope, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter, VNode } from 'vue'
import { currentContext } from '../composables/internal/config'
import { callHandler, runAsOwner } from '../composables/internal/owner'
import { useBehaviour } from '../composables/internal/useBehaviour'
import { currentComponent, ownerIn } from '../composables/internal/vueTree'
import { createLoading } from '../composables/loading/createLoading'
import { checkLoadingOptions } from '../composables/loading/options'
import { drawnBy } from '../composables/loading/targets'
import type { LoadingOptions } from '../composables/loading/types'
import type { ElementOrSelector } from '../composables/types'
import { elementNamed } from '../core/dom/findElement'
import type { Stop } from '../core/dom/listen'
import { onNewPage } from '../core/loading/coverWindow'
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

function findTargets(target: ElementOrSelector): Element[] {
  const named = drawnBy(target)
  const found = named.flatMap(each => elementNamed(each, document) ?? [])
  if (found.length > 0) return found.map(el => el === el.ownerDocument.documentElement ? el.ownerDocument.body : el)
  if (process.env.NODE_ENV !== 'production' && target !== undefined) {
    warn(`loading: "target" ${String(named[0])} matches no element, so the window is covered. `
      + 'Name one that is mounted, or leave it out.')
  }
  return [document.body]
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

  function close(): void {
    isClosed = true
    stopFollowing?.()
  }

  function follow(elements: Element[], options: ShowLoadingOptions): void {
    if (isClosed) return
    const doc = elements[0].ownerDocument
    stopFollowing = useBehaviour(() => {
      loading.update({ elements, isOn: true, options: { ...options, text: newText.value ?? toValue(options.text) } })
    }, {
      undo: () => isClosed ? loading.finish() : loading.release(),
      end: elements[0] === doc.body ? onNewPage(doc, close) : undefined,
    })
  }

  callHandler(owner, () => {
    const options = typeof textOrOptions === 'string' ? { text: textOrOptions } : { ...textOrOptions }
    if (process.env.NODE_ENV !== 'production') checkLoadingOptions({ ...options, text: undefined })
    const elements = findTargets(options.target)
    const start = (): void => runAsOwner(owner, () => scope.run(() => follow(elements, options)))
    // From a `setup()` it waits for the page, which could not take the focus under a mask.
    if (currentComponent()?.isMounted === false) queueMicrotask(start)
    else start()
  })

  return {
    close,
    setText(text) {
      newText.value = text
    },
  }
}

/** `showLoading`, under the name that the plugin gives it on every component. */
export const $loading = showLoading
