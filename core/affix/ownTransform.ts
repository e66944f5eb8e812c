import { rectOf, styleOf, windowOf } from '../dom/tree'

/** A static element's `translate` is ours: WebKit shifts table rows by nothing else. */
function translationOf(el: Element): string {
  const { translate, position } = styleOf(el)
  return position === 'static' ? 'none' : translate
}

export function isTransformed(el: Element): boolean {
  return !/^(none)*$/.test((styleOf(el).transform ?? '') + (translationOf(el) ?? ''))
}

/** Where an element's edges would be on screen without a transform of its own. */
export function untransformed(el: HTMLElement): Pick<DOMRect, 'top' | 'bottom'> {
  const rect = rectOf(el)
  if (!isTransformed(el) || el.offsetHeight === 0) return rect
  const { transform, transformOrigin } = styleOf(el)
  const { d: stretch, f: shift, b: skew } = new (windowOf(el).DOMMatrix)(transform)
  if (stretch <= 0 || skew !== 0) return rect
  const [, down = '0'] = translationOf(el).split(' ')
  const translation = (parseFloat(down) || 0) * (down.endsWith('%') ? el.offsetHeight / 100 : 1)
  const origin = parseFloat(transformOrigin.split(' ')[1])
  const height = rect.height / stretch
  const top = rect.top - (shift + translation + origin * (1 - stretch)) * height / el.offsetHeight
  return { top, bottom: top + height }
}
