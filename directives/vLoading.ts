import { asOptions } from '../composables/loading/options'
import { useLoading } from '../composables/useLoading'
import type { LoadingState, UseLoadingOptions } from '../composables/useLoading'
import { defineDirective } from './defineDirective'
import { LOADING_ATTRIBUTES, loadingAttributes } from './elementAttributes'

export type LoadingBinding = LoadingState | UseLoadingOptions

/** Covers the element with a mask while the value is true, or a promise that has not settled. */
export const vLoading = /* @__PURE__ */ defineDirective<LoadingBinding, 'fullscreen' | 'body' | 'lock'>(
  (el, binding) => {
    useLoading(el, () => ({ ...loadingAttributes(el), ...binding().modifiers, ...asOptions(binding().value) }))
  },
  { attributes: LOADING_ATTRIBUTES },
)
