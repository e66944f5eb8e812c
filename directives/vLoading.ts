import { asOptions } from '../composables/loading/options'
import { useLoading } from '../composables/useLoading'
import type { LoadingState, UseLoadingOptions } from '../composables/useLoading'
import { defineDirective } from './defineDirective'

export type LoadingBinding = LoadingState | UseLoadingOptions

/** Element's attributes, and the option that each stands for. */
const ATTRIBUTES = {
  'element-loading-text': 'text',
  'element-loading-spinner': 'spinner',
  'element-loading-svg': 'svg',
  'element-loading-background': 'background',
  'element-loading-custom-class': 'customClass',
}

function attributeOptions(el: Element): UseLoadingOptions {
  return Object.fromEntries(Object.entries(ATTRIBUTES).map(([name, option]) => [option, el.getAttribute(name)]))
}

/** Covers the element with a mask while the value is true, or a promise that has not settled. */
export const vLoading = /* @__PURE__ */ defineDirective<LoadingBinding, 'fullscreen' | 'body' | 'lock'>(
  (el, binding) => {
    useLoading(el, () => ({ ...attributeOptions(el), ...binding().modifiers, ...asOptions(binding().value) }))
  },
  { attributes: /* @__PURE__ */ Object.keys(ATTRIBUTES) },
)
