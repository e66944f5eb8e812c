import { createSpacer } from '../dom/observeMutations'
import { scaleOf } from '../dom/scrollers'
import { rectOf, styleOf } from '../dom/tree'

const PLACEMENT = [
  'margin', 'float', 'clear', 'order', 'gridArea', 'placeSelf', 'verticalAlign', 'flexGrow', 'position', 'inset',
] as const

const placeholders = new WeakMap<Element, HTMLElement>()

/** The box that keeps a bar's place while the bar is fixed. */
export function createPlaceholder(el: HTMLElement): HTMLElement {
  const placeholder = createSpacer(el)
  placeholder.dataset.affixPlaceholder = ''
  placeholders.set(el, placeholder)
  return placeholder
}

/** What stands in a bar's own place now: its placeholder, or the bar itself. */
export function spotOf(el: HTMLElement): HTMLElement {
  const placeholder = placeholders.get(el)
  return placeholder?.isConnected ? placeholder : el
}

/** Makes the placeholder take the room of a bar that is still in the flow. */
export function shapeLike(placeholder: HTMLElement, el: HTMLElement): void {
  const own = styleOf(el)
  const { style } = placeholder
  const isInline = own.display.startsWith('inline')
  if (el.slot) placeholder.slot = el.slot
  style.cssText = `all: initial; display: ${isInline ? 'inline-block' : 'block'}; flex: none; pointer-events: none`
  for (const name of PLACEMENT) style[name] = own[name]
  // An empty box stands on the baseline, where the bar hangs below it. While it has no height, it shows where that is.
  if (isInline && own.verticalAlign === 'baseline') {
    el.after(placeholder)
    style.verticalAlign = `${Math.min(0, rectOf(placeholder).bottom - rectOf(el).bottom) / scaleOf(el, true)}px`
  }
  style.height = `${rectOf(el).height / scaleOf(el, true)}px`
}

/** Gives the placeholder a width on screen, unless it stretches to that: a set one keeps its column from narrowing. */
export function matchWidth(placeholder: HTMLElement, el: HTMLElement, width: number): void {
  if (Math.abs(rectOf(placeholder).width - width) <= 0.5) return
  placeholder.style.width = `${width / scaleOf(el, false)}px`
  placeholder.style.flexGrow = '0'
}
