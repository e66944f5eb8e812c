import { throughPortals } from '../clickOutside/regions'
import type { Portal } from '../clickOutside/regions'
import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'
import { keepInTopLayer } from './topLayerBox'
import { isModal, topModal } from './topModal'

/** The nodes of a portal, its two markers included. */
export function nodesOf({ start, end }: Portal): Node[] {
  const nodes: Node[] = []
  for (let node: Node | null = start; node; node = node === end ? null : node.nextSibling) nodes.push(node)
  return nodes
}

/**
 * Moves the teleport that holds an element into the native modal, fullscreen element or popover that it was opened
 * from, for as long as that is open. Anywhere else it would be covered and inert.
 */
export function hostTeleport(el: Element, portals: () => Portal[]): Stop | undefined {
  const doc = el.ownerDocument
  const all = portals().map(each => ({ portal: each, nodes: nodesOf(each) }))
  const portal = [el, ...ancestorsOf(el)].flatMap(box => all.filter(({ nodes }) => nodes.includes(box))).at(0)?.portal
  if (!portal) return
  const { home, start } = portal
  const target = start.parentNode!
  let current = target
  let modal = topModal(doc)

  function findHost(): Element | undefined {
    const around: Element[] = ancestorsOf(home)
    const top = topModal(doc)
    // A modal that opens later covers the layer, unless the layer belongs in it.
    if (modal && !isModal(modal) || around.includes(top!)) modal = top
    const isUsablePopover = (box: Element): boolean => matches(box, ':popover-open') && (!modal || modal.contains(box))
    const host = around.find(box => box === modal || isUsablePopover(box)) ?? modal
    const isOwn = host && throughPortals([host, ...ancestorsOf(host)], portals()).has(home)
    return isOwn || host?.contains(target) ? undefined : host
  }

  return keepInTopLayer(doc, findHost, (box) => {
    const now = portals().find(each => each.start === start) ?? portal
    // The teleport has ended, or has been given another target.
    if (start.parentNode !== current) return
    current = box ?? target
    now.renderer.target = current
    current.append(...nodesOf(now))
  })
}
