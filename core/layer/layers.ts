import { throughPortals } from '../clickOutside/regions'
import type { Portal } from '../clickOutside/regions'
import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf, isElement } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { withRollback } from '../dom/withRollback'
import { blockPage } from './blockPage'
import { wrapTab } from './holdFocus'
import { nodesOf } from './hostTeleport'
import { topModal } from './topModal'

export interface Layer {
  el: HTMLElement
  isModal: boolean
  zIndex: () => number
  portals: () => Portal[]
}

/** Messages stay usable over any layer, and using them dismisses none. */
const MESSAGES = '[data-knack-messages]'
const DIALOG = '[aria-modal="true"]'

/** Each open layer, with the children of the body and the other libraries' dialogs that were there before it. */
const layers = new Map<Layer, Set<Element>>()
const blocks = new WeakMap<Document, Stop[]>()

/** A document's open layers, lowest first. */
function layersIn(doc: Document): Layer[] {
  return [...layers.keys()].filter(({ el }) => el.ownerDocument === doc).sort((a, b) => a.zIndex() - b.zIndex())
}

function layersAbove(layer: Layer): Layer[] {
  const all = layersIn(layer.el.ownerDocument)
  return all.slice(all.indexOf(layer) + 1)
}

export function highest<T extends Layer>(some: T[]): T {
  return some.reduce((a, b) => b.zIndex() < a.zIndex() ? a : b)
}

/** What other code has put into the body since a layer opened: a toast, a date picker, a dialog. */
function isNewcomer(layer: Layer, el: Element): boolean {
  return el.parentNode === el.ownerDocument.body && !layers.get(layer)?.has(el)
}

function isUnderNativeModal({ el }: Layer): boolean {
  const modal = topModal(el.ownerDocument)
  return !!modal && ![el, ...ancestorsOf(el)].some(box => box === modal)
}

/** Whether what happens at this path belongs to something above the layer. */
export function isCovered(layer: Layer, path: EventTarget[]): boolean {
  const { el } = layer
  const dialog = path.filter(isElement).find(node => node.matches(DIALOG))
  // A dialog in a layer that is no dialog itself is the layer's own content, arriving late.
  const isOtherDialog = dialog && dialog !== el && !layers.get(layer)?.has(dialog)
    && (!el.contains(dialog) || el.matches(DIALOG))
  return isOtherDialog || isUnderNativeModal(layer) || layersAbove(layer).some(above => above.isModal)
}

/** Whether a path outside the layer leads to something that was opened over it. */
export function leadsAbove(layer: Layer, path: EventTarget[]): boolean {
  const nodes = throughPortals(path, layer.portals())
  return layersAbove(layer).some(({ el }) => nodes.has(el))
    || path.filter(isElement).some(node => node.matches(MESSAGES) || layer.isModal && isNewcomer(layer, node))
}

/** A modal layer, those above it, and all that they teleport. */
function usableWith(modal: Layer): Element[] {
  const own = [modal, ...layersAbove(modal)]
  const portals = [...new Set(own.map(layer => layer.portals))].flatMap(list => list())
  const usable: Element[] = [...own.map(({ el }) => el), ...modal.el.ownerDocument.querySelectorAll(MESSAGES)]
  for (const portal of portals) {
    const around = throughPortals(ancestorsOf(portal.home), portals)
    if (own.some(({ el }) => around.has(el))) usable.push(...nodesOf(portal).filter(isElement))
  }
  return usable
}

/** Only the topmost modal layer blocks the page. A `<dialog>` has the browser do it. */
function blockForTop(doc: Document): void {
  stopAll(blocks.get(doc) ?? [])
  const modal = layersIn(doc).filter(layer => layer.isModal).pop()
  if (!modal || modal.el.localName === 'dialog') return
  blocks.set(doc, [
    blockPage(doc, () => usableWith(modal), el => isNewcomer(modal, el)),
    wrapTab(modal.el, () => !isCovered(modal, [doc.activeElement!, ...ancestorsOf(doc.activeElement!)])),
  ])
}

/** Counts a layer as open until the function returned is called. */
export function addLayer(layer: Layer): Stop {
  const doc = layer.el.ownerDocument
  layers.set(layer, new Set([...doc.body.children, ...[...doc.querySelectorAll(DIALOG)].filter(isVisible)]))
  return withRollback((stops) => {
    stops.push(() => layers.delete(layer), () => blockForTop(doc))
    blockForTop(doc)
  })
}
