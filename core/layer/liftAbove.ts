import { ancestorsOf, styleOf, windowOf } from '../dom/tree'
import { isVisible } from '../dom/visibility'
import { DIALOG } from '../stack/strangers'
import { raiseLayer, stackOf } from '../zIndex/zIndexStack'

/** Where the user is: at the focus, or with that lost, in whatever dialog is shown. */
export function placesOfUser(doc: Document): Element[] {
  const { activeElement } = doc
  if (activeElement && activeElement !== doc.body) return [activeElement]
  return [...doc.querySelectorAll(`${DIALOG}:not([data-knack-layer], dialog)`)].filter(isVisible)
}

/**
 * Lifts the layer that has this z-index, and those after it, over the boxes that it was opened from.
 * Another library's dialog, or a page's own header, may be higher than the stack knows.
 */
export function liftAbove(el: Element, zIndex: number, origins: (Node | null | undefined)[]): void {
  const stack = stackOf(windowOf(el))
  const layer = stack.layers.find(({ value }) => value === zIndex)
  // Of an origin's boxes, the outermost with a z-index is the one that competes.
  const least = 1 + Math.max(...origins.map(node => (node ? ancestorsOf(node) : [])
    .reduce((outer, box) => !box.contains(el) && Number(styleOf(box).zIndex) || outer, 0)))
  if (!layer || least <= zIndex) return
  layer.least = least
  const top = stack.layers.at(-1)!
  raiseLayer(stack, top, top.least)
}
