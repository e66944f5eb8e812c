export function windowOf(el: Element): Window & typeof globalThis {
  // A document that is not displayed, such as a template's, has no window.
  return el.ownerDocument.defaultView ?? window
}

export function styleOf(el: Element): CSSStyleDeclaration {
  return windowOf(el).getComputedStyle(el)
}

export function rectOf(el: Element): DOMRect {
  return el.getBoundingClientRect()
}

/** False when the element is detached, under `display: none` or in a closed `<details>`. */
export function hasBox(el: Element): boolean {
  return el.checkVisibility?.() ?? el.getClientRects().length > 0
}

/** The ancestors as they are laid out, through slots and shadow roots, nearest first. */
export function ancestorsOf(node: Node): HTMLElement[] {
  const parent = (node as Element).assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host
  return parent ? [parent as HTMLElement, ...ancestorsOf(parent)] : []
}
