import { rectOf, styleOf, windowOf } from '../dom/tree'

/** An important inline `translate` is ours, for a bar that no inset can shift. */
function translationOf(el: HTMLElement): string {
  return el.style.getPropertyPriority('translate') ? 'none' : styleOf(el).translate
}

export function isTransformed(el: HTMLElement): boolean {
  return !/^(none)*$/.test((styleOf(el).transform ?? '') + (translationOf(el) ?? ''))
}

/** Where an element's top and bottom would be on screen without a transform of its own. */
export function untransformed(el: HTMLElement): DOMRect {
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
  return new DOMRect(rect.x, top, rect.width, height)
}
