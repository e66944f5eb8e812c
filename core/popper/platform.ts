import { platform as usual } from '@floating-ui/dom'
import type { Platform } from '@floating-ui/dom'
import { ancestorsOf, isElement, styleOf } from '../dom/tree'
import { isInTopLayer } from '../stack/strangers'

const EFFECTS = ['transform', 'translate', 'scale', 'rotate', 'perspective']

const hasAny = (el: Element, names: string[]): boolean =>
  names.some(name => !/^(none)?$/.test(styleOf(el).getPropertyValue(name)))

/** The box that a fixed element is placed in, or the window. Floating UI does not look at the body or the root. */
export function holderOf(el: Element): ReturnType<Platform['getOffsetParent']> {
  const holder = usual.getOffsetParent(el)
  if (isElement(holder) || isInTopLayer(el)) return holder
  const { body, documentElement: root } = el.ownerDocument
  if (ancestorsOf(el).includes(body) && hasAny(body, [...EFFECTS, 'filter', 'backdrop-filter'])) return body
  return hasAny(root, EFFECTS) ? root : holder
}

export const platform: Platform = /* @__PURE__ */ (() => ({ ...usual, getOffsetParent: holderOf }))()
