/** A property, since an attribute must match the server's, and ids repeat between apps. */
export const MARK_PROPERTY = 'knackSelectPart'

export function hasMark(el: Element, mark: symbol): boolean {
  return Reflect.get(el, MARK_PROPERTY) === mark
}

function isRoot(node: Node): node is Node & ParentNode {
  return 'querySelectorAll' in node
}

/** The element that bears a mark, in the tree of a node or in any open shadow root under it. */
export function findMarked(near: Node, mark: symbol): HTMLElement | undefined {
  const root = near.getRootNode()
  if (!isRoot(root)) return
  // Nearly always one of these, which spares a walk over the whole page.
  for (const el of root.querySelectorAll<HTMLElement>('[role=combobox], [role=listbox]')) {
    if (hasMark(el, mark)) return el
  }
  for (const el of root.querySelectorAll<HTMLElement>('*')) {
    const found = hasMark(el, mark) ? el : el.shadowRoot && findMarked(el.shadowRoot, mark)
    if (found) return found
  }
}
