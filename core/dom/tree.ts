/** Unlike `instanceof`, this also knows the elements of other frames. */
export function isElement(value: unknown): value is Element {
  return typeof value === 'object' && value !== null && 'nodeType' in value && value.nodeType === 1
}

export function isDocument(value: unknown): value is Document {
  return typeof value === 'object' && value !== null && 'nodeType' in value && value.nodeType === 9
}

export function isWindow(value: unknown): value is Window {
  return typeof value === 'object' && value !== null && 'window' in value && value.window === value
}

export function windowOf(el: Element): Window & typeof globalThis {
  // A document that is not displayed, such as a template's, has no window.
  return el.ownerDocument.defaultView ?? window
}

export function styleOf(el: Element): CSSStyleDeclaration {
  return windowOf(el).getComputedStyle(el)
}

/** A computed length in pixels, or 0 if it is none. */
export function lengthOf(el: Element, property: string): number {
  return parseFloat(styleOf(el).getPropertyValue(property)) || 0
}

export function rectOf(el: Element): DOMRect {
  return el.getBoundingClientRect()
}

function isShadowRoot(node: Node | null): node is ShadowRoot {
  return node?.nodeType === 11 && 'host' in node
}

function layoutParentOf(node: Node & Partial<Slottable>): HTMLElement | null {
  const { parentNode } = node
  // A shadow host is always an HTML element.
  return node.assignedSlot ?? (isShadowRoot(parentNode) ? parentNode.host as HTMLElement : node.parentElement)
}

/** The ancestors as they are laid out, through slots and shadow roots, nearest first. */
export function ancestorsOf(node: Node): HTMLElement[] {
  const ancestors: HTMLElement[] = []
  for (let box = layoutParentOf(node); box; box = layoutParentOf(box)) ancestors.push(box)
  return ancestors
}
