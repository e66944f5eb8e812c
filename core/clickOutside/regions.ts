import { ancestorsOf } from '../dom/tree'

/** Content that is shown elsewhere (from `start` to `end`, which are siblings) but belongs at `home`. Its renderer adds to `target`. */
export type Portal = [home: Node, start: Node, end: Node, renderer: { target: unknown }]

/** Extends an event's path with the homes of the portals that it passes through. */
export function throughPortals(path: EventTarget[], portals: Portal[]): Set<EventTarget> {
  const nodes = new Set(path)
  // The loop also visits what it adds, which follows portals within portals.
  for (const node of nodes as Set<Node>) {
    for (const [home, start, end] of portals) {
      const isWithin = node.parentNode && node.parentNode === start.parentNode
        && start.compareDocumentPosition(node) & node.compareDocumentPosition(end) & node.DOCUMENT_POSITION_FOLLOWING
      if (isWithin) for (const owner of [home, ...ancestorsOf(home)]) nodes.add(owner)
    }
  }
  return nodes
}

/** The elements that the controls on a path name in `aria-controls`. */
export function controlledBy(path: Iterable<EventTarget>): EventTarget[] {
  return ([...path] as Element[]).flatMap(node =>
    node.getAttribute?.('aria-controls')?.split(/\s+/).flatMap(id => (node.getRootNode() as Document).getElementById?.(id) ?? []) ?? [])
}
