import { watch } from 'vue'
import { activeElementOf } from '../../core/dom/focus'
import { rememberFocus } from '../../core/layer/holdFocus'
import type { Layer } from '../../core/layer/showLayer'
import { currentOwner } from '../internal/owner'
import { placeOf } from '../internal/vueTree'
import type { ReadonlyRef, Stoppable } from '../types'

export interface LayerFocus extends Stoppable {
  /** To be called just before a layer is put on the stack, and again whenever it is put there anew. */
  enter: (layer: Layer) => void
  /** Hides the layer by calling `hide`, and gives the focus back. Focus that the user has put elsewhere stays there. */
  leave: (hide: () => void) => void
}

/** Remembers where the focus was as a layer opened, to take it back there. */
export function useLayerFocus(box: ReadonlyRef<HTMLElement | undefined>, isOpen: ReadonlyRef<boolean>): LayerFocus {
  const owner = currentOwner()
  let shown: Layer | undefined
  let returnFocus: ((shouldReturn: boolean) => void) | undefined
  let focusDocument: Document | undefined
  let hadFocus = false

  function noteFocus(doc: Document): void {
    if (returnFocus && doc === focusDocument) return
    returnFocus?.(false)
    returnFocus = rememberFocus(doc)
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
  }

  function leave(hide: () => void): void {
    const layer = shown
    const isFocusIn = !!layer?.el.matches(':focus-within')
    shown = undefined
    hide()
    const doc = layer?.el.ownerDocument
    const isFocusLost = !!doc && (layer.isModal || hadFocus) && activeElementOf(doc) === doc.body
    returnFocus?.(isFocusIn || isFocusLost)
    returnFocus = undefined
  }

  return { enter, leave, stop }
}
