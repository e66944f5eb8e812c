/** Unlike `instanceof`, this also knows the elements of other frames. */
export function isElement(value: unknown): value is Element {
  return typeof value === 'object' && value !== null && 'nodeType' in value && value.nodeType === 1
}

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

/** The ancestors as they are laid out, through slots and shadow roots, nearest first. */
export function ancestorsOf(node: Node): HTMLElement[] {
  const parent = (node as Element).assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host
  return parent ? [parent as HTMLElement, ...ancestorsOf(parent)] : []
}
