import { toValue } from 'vue'
import { isElement } from '../../core/dom/tree'
import { nodesOf } from '../../core/stack/paths'
import { elementsOf, unwrap } from '../internal/elements'
import { componentOf, teleportsIn } from '../internal/vueTree'

/** As `unwrap`, but a component that draws nothing in its own place stands for what it teleports. */
export function drawnBy(source: unknown): (Element | string)[] {
  const value = toValue(source)
  const inPlace = unwrap(value)
  const component = inPlace.length === 0 && typeof value === 'object' && value && componentOf(value)
  if (!component) return inPlace
  return teleportsIn(component).flatMap(nodesOf).filter(isElement).filter(el => !el.matches('[data-knack-backdrop]'))
}

/** The elements that a composable's first argument asks to have masked. */
export const targetsOf = (source: unknown): HTMLElement[] => elementsOf(drawnBy(source))
