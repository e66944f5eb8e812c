import { useAffix } from '../composables/useAffix'
import type { UseAffixOptions } from '../composables/useAffix'
import { defineDirective } from './defineDirective'
import { latestHandler } from './latestHandler'

/** An offset, the options, or `false` to leave the element in its place. */
export type AffixBinding = number | boolean | UseAffixOptions | null | undefined

function asOptions(value: AffixBinding): UseAffixOptions {
  if (typeof value === 'boolean') return { disabled: !value }
  if (typeof value === 'object') return value ?? {}
  return { offset: value }
}

/** Pins the element to the top of whatever scrolls it, or with `.bottom` to the bottom. */
export const vAffix = /* @__PURE__ */ defineDirective<AffixBinding, 'top' | 'bottom'>((el, binding) => {
  const options = () => asOptions(binding().value)
  useAffix(el, () => ({
    position: binding().modifiers.bottom ? 'bottom' : 'top',
    ...options(),
    onChange: latestHandler(() => options().onChange),
    onScroll: latestHandler(() => options().onScroll),
  }))
})
