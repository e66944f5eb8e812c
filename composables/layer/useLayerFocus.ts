import { watch } from 'vue'
import { matches } from '../../core/dom/findElement'
import { activeElementOf } from '../../core/dom/focus'
import { openerIn, rememberFocus } from '../../core/layer/returnFocus'
import type { ReturnFocus } from '../../core/layer/returnFocus'
import type { Layer } from '../../core/layer/showLayer'
import { followInTabOrder } from '../../core/layer/tabOrder'
import type { TabOrder } from '../../core/layer/tabOrder'
import { pathOf, portalAround } from '../../core/stack/paths'
import { stackIn } from '../../core/stack/stack'
import { currentOwner } from '../internal/owner'
import { placeOf } from '../internal/vueTree'
import type { ReadonlyRef, Stoppable } from '../types'

export interface LayerFocus extends Stoppable {
  /** To be called just before a layer is put on the stack, and again whenever it is put there anew. */
  enter: (layer: Layer) => void
  /** Hides the layer by calling `hide`, and gives the focus back. Focus that the user has put elsewhere stays there. */
  leave: (hide: () => void) => void
}

/** Where a layer stands in Vue's tree, if it is teleported. One within another layer only goes along with that. */
function homeOf(layer: Layer): Node | undefined {
  const others = [...stackIn(layer.el.ownerDocument).layers].flatMap(entry => entry.elements)
  for (const node of pathOf(layer.el)) {
    const isHolder = matches(node, '[aria-modal=true], dialog') || others.some(el => el === node)
    if (isHolder && node !== layer.el) return
    const portal = portalAround(node, [layer])
    if (portal) return portal.home
  }
}

/** Ties a layer to its opener: Tab leads from there into it, and on closing the focus goes back. */
export function useLayerFocus(box: ReadonlyRef<HTMLElement | undefined>, isOpen: ReadonlyRef<boolean>): LayerFocus {
  const owner = currentOwner()
  let shown: Layer | undefined
  let returnFocus: ReturnFocus | undefined
  let opener: Element | undefined
  let tabOrder: TabOrder | undefined
  let focusDocument: Document | undefined
  let hadFocus = false

  function noteFocus(doc: Document): void {
    if (returnFocus && doc === focusDocument) return
    returnFocus?.(false)
    opener = openerIn(doc)
    returnFocus = rememberFocus(doc, opener)
    focusDocument = doc
  }

  // Before the render: content may take the focus as it mounts, and loses it as it goes.
  const stop = watch(isOpen, (open) => {
    hadFocus = !!shown?.el.matches(':focus-within')
    // The element may not be there yet, and its app may be in an iframe.
    if (open && globalThis.document) noteFocus((box.value ?? placeOf(owner?.root))?.ownerDocument ?? document)
  }, { flush: 'sync', immediate: true })

  function enter(layer: Layer): void {
    shown = layer
    noteFocus(layer.el.ownerDocument)
    tabOrder?.stop()
    const home = layer.isModal ? undefined : homeOf(layer)
    tabOrder = home && followInTabOrder(layer.el, home, opener)
    layer.onTab = tabOrder?.onTab
  }

  function leave(hide: () => void): void {
    const layer = shown
    const isFocusIn = !!layer?.el.matches(':focus-within')
    shown = undefined
    tabOrder?.stop()
    tabOrder = undefined
    hide()
    const doc = layer?.el.ownerDocument
    const isFocusLost = !!doc && (layer.isModal || hadFocus) && activeElementOf(doc) === doc.body
    returnFocus?.(isFocusIn || isFocusLost, layer?.el)
    returnFocus = undefined
    opener = undefined
  }

  return { enter, leave, stop }
}
