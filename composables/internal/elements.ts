import { toValue } from 'vue'
import type { ComponentPublicInstance, MaybeRefOrGetter } from 'vue'
import { anElement, check } from '../../core/options/misuse'
import { rootsOf } from './vueTree'

/** Flattens refs, getters, lists and components to what they stand for. Reading it tracks all of them. */
export function unwrap(source: unknown): (Element | string)[] {
  const value = toValue(source as MaybeRefOrGetter<unknown>)
  if (!value) return []
  if (Array.isArray(value)) return value.flatMap(unwrap)
  const instance = (value as ComponentPublicInstance).$
  return instance?.vnode ? rootsOf(instance) : [value as Element | string]
}

/** The elements that a composable's first argument stands for now. */
export function elementsOf(source: unknown): HTMLElement[] {
  return unwrap(source).filter((el): el is HTMLElement => {
    if (process.env.NODE_ENV !== 'production') check('element', 'element', el, anElement)
    return (el as Element).nodeType === 1
  })
}
