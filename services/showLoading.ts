import { effectScope, shallowRef, toValue, watchEffect } from 'vue'
import type { MaybeRefOrGetter, VNode } from 'vue'
import { currentContext } from '../composables/internal/config'
import { checkLoadingOptions, createLoading } from '../composables/loading/createLoading'
import { unwrap } from '../composables/internal/elements'
import type { ElementOrSelector } from '../composables/types'
import type { LoadingOptions } from '../composables/useLoading'
import { elementNamed } from '../core/dom/findElement'
import { warn } from '../core/options/misuse'
import { outsideMounting } from './outsideMounting'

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
    warn(`loading: "target" ${String(named)} matches no element, so the window is covered. Name one that is mounted, or leave it out.`)
  }
  return document.body
}

/** Covers the window, or a `target`, until `close()`. Callers that cover the same thing share one mask. */
export function showLoading(textOrOptions?: string | ShowLoadingOptions): LoadingHandle {
  if (!globalThis.document) return { close() {}, setText() {} }
  const options = typeof textOrOptions === 'string' ? { text: textOrOptions } : { ...textOrOptions }
  if (process.env.NODE_ENV !== 'production') checkLoadingOptions({ ...options, text: undefined })
  const el = findTarget(options.target)
  const newText = shallowRef<string | VNode>()
  const current = (): LoadingOptions => ({ ...options, text: newText.value ?? toValue(options.text) })
  // Not `useLoading`, which in a `setup()` waits for the mount and ends with the component.
  const { update } = createLoading(currentContext())
  const scope = effectScope(true)
  outsideMounting(() => scope.active && scope.run(() => watchEffect(() => update(el, true, current()))))

  return {
    close() {
      if (!scope.active) return
      scope.stop()
      update(el, false, current())
    },
    setText: text => void (newText.value = text),
  }
}

/** `showLoading`, under the name that the plugin gives it on every component. */
export const $loading = showLoading
