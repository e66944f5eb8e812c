import { useAffix } from '../composables/useAffix'
import type { UseAffixOptions } from '../composables/useAffix'
import { defineDirective } from './defineDirective'

/** An offset, the options, or `false` to leave the element in its place. */
export type AffixBinding = number | boolean | UseAffixOptions | null | undefined

/** Pins the element to the top of whatever scrolls it, or with `.bottom` to the bottom. */
export const vAffix = /* @__PURE__ */ defineDirective<AffixBinding, 'top' | 'bottom'>((el, binding) => {
  useAffix(el, () => {
    const { value, modifiers } = binding()
    return {
      position: modifiers.bottom ? 'bottom' : 'top',
      ...typeof value === 'object' ? value : typeof value === 'boolean' ? { disabled: !value } : { offset: value },
    }
  })
})
