import { camelize } from 'vue'
import { useLoadingState } from '../composables/loading/useLoadingState'
import type { LoadingState, UseLoadingOptions } from '../composables/useLoading'
import { defineDirective } from './defineDirective'

export type LoadingBinding = LoadingState | UseLoadingOptions

/** Covers the element with a mask while the value is true, or a promise that has not settled. */
export const vLoading = /* @__PURE__ */ defineDirective<LoadingBinding, 'fullscreen' | 'body' | 'lock'>((el, binding) => {
  useLoadingState(() => el, () => binding().value, () => ({
    ...Object.fromEntries(['text', 'spinner', 'svg', 'background', 'custom-class']
      .map(name => [camelize(name), el.getAttribute(`element-loading-${name}`)])),
    ...binding().modifiers,
  }))
}, {
  attributes: [
    'element-loading-text', 'element-loading-spinner', 'element-loading-svg', 'element-loading-background',
    'element-loading-custom-class',
  ],
})
