import { matches } from '../dom/findElement'
import { activeElementOf } from '../dom/focus'
import { ancestorsOf, isElement } from '../dom/tree'
import type { Entry, Path, Portal, Portals } from './types'

/** Whoever may know of the portals on a path. */
export type Knowers = Iterable<Pick<Entry, 'portals'>>

const isNode = (target: EventTarget): target is Node => 'nodeType' in target

/** The path that an event on a node would have. */
export function pathOf(node: Node): Node[] {
  return [node, ...ancestorsOf(node)]
}

function anyPortals(knowers: Knowers): Portals | undefined {
  for (const { portals } of knowers) if (portals) return portals
}

/** The portal that a node is a top node of. */
export function portalAround(node: Node, knowers: Knowers): Portal | undefined {
  const start = anyPortals(knowers)?.startBefore(node)
  if (!start) return
  for (const { portals } of knowers) {
    const portal = portals?.find(start)
    if (!portal) continue
    return node.compareDocumentPosition(portal.end) & node.DOCUMENT_POSITION_FOLLOWING ? portal : undefined
  }
}

/** Extends a path with the homes of the portals that it passes through. */
export function throughPortals(path: Path, knowers: Knowers): Set<EventTarget> {
  const nodes = new Set(path)
  // The loop also visits what it adds, which follows portals within portals.
  for (const node of nodes) {
    const home = isElement(node) && portalAround(node, knowers)?.home
    if (home) for (const owner of pathOf(home)) nodes.add(owner)
  }
  return nodes
}

/** The elements that a control names as its popup. */
export function controlledBy(control: EventTarget): Element[] {
  const ids = isElement(control) && control.getAttribute('aria-controls')
  if (!ids) return []
  const root: Node & Partial<NonElementParentNode> = control.getRootNode()
  return ids.split(/\s+/).flatMap(id => root.getElementById?.(id) ?? [])
}

/**
 * All that a path counts as inside of: its own nodes, the homes of its portals, the popups that it controls, and, if
 * it lies in the popup of the focused control, whatever holds that control.
 */
export function surroundingsOf(path: Path, knowers: Knowers): Set<EventTarget> {
  const doc = path.find(isElement)?.ownerDocument
  const focused = doc && activeElementOf(doc)
  const isInItsPopup = focused?.matches('[role=combobox], [aria-haspopup]')
    && controlledBy(focused).some(popup => path.includes(popup))
  return throughPortals(focused && isInItsPopup ? [...path, ...pathOf(focused)] : path, knowers)
}

/** Makes the test of whether a path lies outside an entry. `backdropOf` is a native dialog that was only grazed. */
export function outsideTest(path: Path, knowers: Knowers, backdropOf?: EventTarget): (entry: Entry) => boolean {
  const nodes = [...surroundingsOf(path, knowers)].filter(node => node !== backdropOf)
  const inside = new Set<EventTarget>([...nodes, ...nodes.flatMap(controlledBy)])
  const isHit = (part: Element | string): boolean =>
    typeof part === 'string' ? nodes.some(node => matches(node, part)) : inside.has(part)
  return entry => !entry.elements.some(isHit) && !entry.ignore.some(isHit)
}

/** The elements that hold an entry, in the document or by way of portals, without its own. */
export function holdersOf(entry: Entry, knowers: Knowers): Set<EventTarget> {
  const nodes = throughPortals(entry.elements.flatMap(pathOf), knowers)
  return new Set([...nodes].flatMap(node => isNode(node) ? ancestorsOf(node).slice(0, 1) : []))
}

/** The nodes of a portal, its two markers included. */
export function nodesOf({ start, end }: Portal): Node[] {
  const nodes: Node[] = []
  for (let node: Node | null = start; node; node = node === end ? null : node.nextSibling) nodes.push(node)
  return nodes
}
