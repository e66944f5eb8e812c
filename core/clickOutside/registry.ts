import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { listenForGestures } from './gestures'
import type { Finish } from './gestures'
import { controlledBy, throughPortals } from './regions'
import type { Portal } from './regions'

/** A set of elements that wants to hear of what happens outside it. */
export interface Zone {
  elements: Element[]
  ignore: (Element | string)[]
  escape?: boolean
  focus?: boolean
  topOnly?: boolean
  /** Lists the portals that may lead out of the zone. Zones that share the function share one call. */
  portals: () => Portal[]
  notify: (event: Event) => void
}

/** Each document's zones, lowest first. */
const registries = new WeakMap<Document, { zones: Set<Zone>, stop: Stop }>()

function portalsOf(zones: Zone[]): Portal[] {
  const sources = new Set<Zone['portals']>()
  for (const zone of zones) sources.add(zone.portals)
  return [...sources].flatMap(list => list())
}

/** The zones that can be seen, leaving out those under a native modal dialog that the path goes through. */
function shown(zones: Iterable<Zone>, path?: EventTarget[]): Zone[] {
  const modal = path?.find(node => matches(node, 'dialog:modal'))
  const isInModal = (el: Element): boolean => [el, ...ancestorsOf(el)].some(box => box === modal)
  const isShown = (el: Element): boolean => isVisible(el) && (!modal || isInModal(el))
  return [...zones].filter(zone => zone.elements.some(isShown))
}

function outsideOf(zones: Zone[], path: EventTarget[]): Zone[] {
  const nodes = throughPortals(path, portalsOf(zones))
  const inside = new Set([...nodes, ...controlledBy(nodes)])
  const isHit = (part: Element | string): boolean =>
    typeof part === 'string' ? [...nodes].some(node => matches(node, part)) : inside.has(part)
  return zones.filter(zone => !zone.elements.some(isHit) && !zone.ignore.some(isHit))
}

/** The zones that have none of the others nested in them. */
function innermost(zones: Zone[]): Zone[] {
  const paths = zones.flatMap(zone => zone.elements).flatMap(el => [el, ...ancestorsOf(el)])
  const around = throughPortals(paths, portalsOf(zones))
  const parents = new Set<Element>([...around].flatMap(node => ancestorsOf(node as Node).slice(0, 1)))
  return zones.filter(zone => !zone.elements.some(el => parents.has(el)))
}

function press(zones: Set<Zone>, path: EventTarget[]): Finish {
  // Settled now, so that what the press itself shows, hides or removes has no say.
  const all = shown(zones, path)
  const top = all.some(zone => zone.topOnly) && new Set(innermost(all))
  const hearers = outsideOf(top ? all.filter(zone => !zone.topOnly || top.has(zone)) : all, path)
  return (event, end) => {
    for (const zone of end[0] === path[0] ? hearers : outsideOf(hearers, end)) {
      if (zones.has(zone)) zone.notify(event)
    }
  }
}

/** The document's topmost shown zone, of those that pass the test. */
export function topZone(doc: Document, test: (zone: Zone) => unknown, path?: EventTarget[]): Zone | undefined {
  return innermost(shown(registries.get(doc)?.zones ?? [], path).filter(test)).pop()
}

/** Puts a zone on top of its document's others. The document is listened to only while it has zones. */
export function addZone(doc: Document, zone: Zone): void {
  let registry = registries.get(doc)
  if (!registry) {
    const zones = new Set<Zone>()
    const stop = listenForGestures(doc, {
      press: path => press(zones, path),
      escape: event => topZone(doc, other => other.escape, event.composedPath())?.notify(event),
      focus(event, path) {
        const hearers = [...zones].filter(other => other.focus)
        for (const other of outsideOf(shown(hearers, path), path)) other.notify(event)
      },
    })
    registry = { zones, stop }
    registries.set(doc, registry)
  }
  registry.zones.delete(zone)
  registry.zones.add(zone)
}

export function removeZone(doc: Document, zone: Zone): void {
  const registry = registries.get(doc)
  if (registry?.zones.delete(zone) && registry.zones.size === 0) {
    registry.stop()
    registries.delete(doc)
  }
}
