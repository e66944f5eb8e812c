import { ancestorsOf, isElement } from '../dom/tree'

/** Content that belongs at `home` but is shown elsewhere, between the siblings `start` and `end`. */
export interface Portal {
  home: Node
  start: Node
  end: Node
  /** What draws the content. It puts new nodes into `target`. */
  renderer: { target: unknown }
}

function precedes(first: Node, second: Node): boolean {
  return (first.compareDocumentPosition(second) & first.DOCUMENT_POSITION_FOLLOWING) !== 0
}

/** Extends an event's path with the homes of the portals that it passes through. */
export function throughPortals(path: EventTarget[], portals: Portal[]): Set<EventTarget> {
  const nodes = new Set(path)
  // The loop also visits what it adds, which follows portals within portals.
  for (const node of nodes as Set<Node>) {
    for (const { home, start, end } of portals) {
      const isWithin = node.parentNode && node.parentNode === start.parentNode
        && precedes(start, node) && precedes(node, end)
      if (isWithin) for (const owner of [home, ...ancestorsOf(home)]) nodes.add(owner)
    }
  }
  return nodes
}

/** The elements that the controls on a path name in `aria-controls`. */
export function controlledBy(path: Iterable<EventTarget>): EventTarget[] {
  return [...path].filter(isElement).flatMap((control) => {
    const ids = control.getAttribute('aria-controls')?.split(/\s+/) ?? []
    // The root of a detached control is an element, which cannot look up ids.
    const root: Node & Partial<NonElementParentNode> = control.getRootNode()
    return ids.flatMap(id => root.getElementById?.(id) ?? [])
  })
}
