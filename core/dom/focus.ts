/** The focused element, through shadow roots. */
export function activeElementOf(root: Document | ShadowRoot): Element | null {
  const active = root.activeElement
  return active?.shadowRoot && activeElementOf(active.shadowRoot) || active
}
