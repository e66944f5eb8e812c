import { toValue } from 'vue'
import { isDocument, isElement, isWindow } from '../../core/dom/tree'
import { anElement, check } from '../../core/options/misuse'
import { componentOf, rootsOf } from './vueTree'

/** Flattens refs, getters, lists and components to what they stand for. Reading it tracks all of them. */
export function unwrap(source: unknown): (Element | string)[] {
  const value = toValue(source)
  if (!value) return []
  if (Array.isArray(value)) return value.flatMap(unwrap)
  const component = typeof value === 'object' && componentOf(value)
  // Anything else is passed on, for the caller to refuse by name.
  return component ? rootsOf(component) : [value as Element | string]
}

/** The elements that a composable's first argument stands for now. */
export function elementsOf(source: unknown): HTMLElement[] {
  return unwrap(source).filter((el): el is HTMLElement => {
    if (process.env.NODE_ENV !== 'production') check('element', 'element', el, anElement)
    return isElement(el)
  })
}

/** For a source of something that scrolls: a window or a document stands for its body. */
export function orBody(source: unknown): unknown {
  const value = toValue(source)
  if (isWindow(value)) return value.document.body
  return isDocument(value) ? value.body : value
}
