import { ancestorsOf } from './tree'

/** The focused element, through shadow roots. */
export function activeElementOf(root: Document | ShadowRoot): Element | null {
  const active = root.activeElement
  if (!active?.shadowRoot) return active
  return activeElementOf(active.shadowRoot) ?? active
}

/** Focuses an element, if it is of a kind that can be. */
export function focus(el: Element & Partial<HTMLOrSVGElement>, options?: FocusOptions): void {
  // Chrome on Android ignores `preventScroll`.
  const kept = options?.preventScroll ? ancestorsOf(el) : []
  const offsets = kept.map(box => ({ box, top: box.scrollTop, left: box.scrollLeft }))
  el.focus?.(options)
  for (const { box, top, left } of offsets) {
    if (box.scrollTop !== top || box.scrollLeft !== left) box.scrollTo({ top, left, behavior: 'instant' })
  }
}
