import { throughPortals } from '../clickOutside/regions'
import type { Portal } from '../clickOutside/regions'
import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'
import { keepInTopLayer } from './topLayerBox'
import { topModal } from './topModal'

/** The nodes of a portal, its two markers included. */
export function nodesOf([, start, end]: Portal): Node[] {
  const nodes = [start]
  for (let node = start; node !== end && node.nextSibling;) nodes.push(node = node.nextSibling)
  return nodes
}

/**
 * Moves the teleport that holds an element into the native modal, fullscreen element or popover that it was opened
 * from, for as long as that is open. Anywhere else it would be covered and inert.
 */
export function hostTeleport(el: Element, portals: () => Portal[]): Stop | undefined {
  const doc = el.ownerDocument
  const all = portals().map(each => [each, nodesOf(each)] as const)
  const portal = [el, ...ancestorsOf(el)].flatMap(box => all.filter(([, nodes]) => nodes.includes(box)))[0]?.[0]
  if (!portal) return
  const [home, start] = portal
  const target = start.parentNode!
  let current = target
  let modal = topModal(doc)

  function findHost(): Element | undefined {
    const around: Element[] = ancestorsOf(home)
    const top = topModal(doc)
    // A modal that opens later covers the layer, unless the layer belongs in it.
    if (modal && !matches(modal, ':modal, :fullscreen') || around.includes(top!)) modal = top
    const host = around.find(box => box === modal || matches(box, ':popover-open') && (!modal || modal.contains(box))) ?? modal
    const isOwn = host && throughPortals([host, ...ancestorsOf(host)], portals()).has(home)
    return isOwn || host?.contains(target) ? undefined : host
  }

  return keepInTopLayer(doc, findHost, (box) => {
    const now = portals().find(each => each[1] === start) ?? portal
    // The teleport has ended, or has been given another target.
    if (start.parentNode !== current) return
    now[3].target = current = box ?? target
    current.append(...nodesOf(now))
  })
}
