import { matches } from '../dom/findElement'
import type { Stop } from '../dom/listen'
import { ancestorsOf } from '../dom/tree'
import { nodesOf, pathOf, portalAround, throughPortals } from '../stack/paths'
import type { Portals } from '../stack/types'
import { keepInTopLayer } from './topLayerBox'
import { isModal, topModal } from './topModal'

/**
 * Moves the teleport that holds an element into the native modal, fullscreen element or popover that it was opened
 * from, for as long as that is open. Anywhere else it would be covered and inert.
 */
export function hostTeleport(el: Element, portals: Portals): Stop | undefined {
  const doc = el.ownerDocument
  const knowers = [{ portals }]
  const portal = pathOf(el).map(box => portalAround(box, knowers)).find(Boolean)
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
    const isOwn = host && throughPortals(pathOf(host), knowers).has(home)
    return isOwn || host?.contains(target) ? undefined : host
  }

  return keepInTopLayer(doc, findHost, (box) => {
    // The teleport has ended, or has been given another target.
    if (start.parentNode !== current) return
    current = box ?? target
    portal.retarget(current)
    current.append(...nodesOf(portal))
  })
}
