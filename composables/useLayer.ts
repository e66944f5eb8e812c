import { shallowRef, toValue, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { activeElementOf } from '../core/dom/focus'
import type { Stop } from '../core/dom/listen'
import { clickedButton } from '../core/layer/clickedButton'
import { offerDismissal, reasonOf } from '../core/layer/dismissal'
import type { DismissibleLayer } from '../core/layer/dismissal'
import { rememberFocus } from '../core/layer/holdFocus'
import type { DismissReason } from '../core/layer/openModal'
import { showLayer } from '../core/layer/showLayer'
import { aFunction } from '../core/options/misuse'
import { checkOptions } from './internal/checkOptions'
import { elementsOf } from './internal/elements'
import { callHandler, currentOwner } from './internal/owner'
import { untracked } from './internal/untracked'
import { useBehaviour } from './internal/useBehaviour'
import { useGuarded } from './internal/useGuarded'
import { placeOf, portalFinder } from './internal/vueTree'
import { isAskedOpen, settingsOf } from './layer/settings'
import type { LayerSettings } from './layer/settings'
import type { UseLayerOptions, UseLayerReturn } from './layer/types'
import { useStacking } from './layer/useStacking'
import { watchHidden } from './layer/watchHidden'
import type { ElementSource } from './types'
import { useClickOutside } from './useClickOutside'

export type { DismissReason, UseLayerOptions, UseLayerReturn }

interface Shown {
  layer: DismissibleLayer
  isLocked: boolean
  hide: Stop
}

/** All that the layer reads of the user's. */
interface Reading extends LayerSettings {
  elements: HTMLElement[]
}

/** Makes an element a layer: above those opened before it, dismissed in its turn, and if asked modal. */
export function useLayer(element: ElementSource, options: MaybeRefOrGetter<UseLayerOptions> = {}): UseLayerReturn {
  const owner = currentOwner()
  const areOptionsFailing = shallowRef(false)
  /** Undefined while `open` or the options as a whole cannot be read. */
  const isAsked = useGuarded<boolean | undefined>(() => isAskedOpen(toValue(options)), () => undefined)
  /** The element is read in one place: a computed that fails throws for its first reader alone. */
  const box = shallowRef<HTMLElement>()
  const stacking = useStacking(box, () => isAsked.value && !areOptionsFailing.value)
  const { isOpen, zIndex, isTop } = stacking
  const hidden = watchHidden()
  /** What the layer listens with, while it is open and nothing has failed. */
  const listening = shallowRef<Reading>()
  /** Counts as inside, or a toggle would dismiss the layer and then open it again. */
  const opener = shallowRef<Element>()
  let shown: Shown | undefined
  let returnFocus: ((shouldReturn: boolean) => void) | undefined
  let focusDocument: Document | undefined
  let hadFocus = false

  function noteFocus(doc: Document): void {
    if (returnFocus && doc === focusDocument) return
    returnFocus?.(false)
    returnFocus = rememberFocus(doc)
    focusDocument = doc
  }

  function dismiss(reason: DismissReason, event: Event): void {
    callHandler(owner, () => {
      const now = settingsOf(toValue(options))
      if (reason === 'close' || now[reason]) callHandler(owner, now.onDismiss, reason, event)
    })
  }

  // Before the render: content may take the focus as it mounts, and loses it as it goes.
  const stopWatching = watch(isOpen, (open) => {
    hadFocus = !!shown?.layer.el.matches(':focus-within')
    opener.value = open ? clickedButton() : undefined
    if (!open || !globalThis.document) return
    // The element may not be there yet, and its app may be in an iframe.
    noteFocus((box.value ?? placeOf(owner?.root))?.ownerDocument ?? document)
  }, { flush: 'sync', immediate: true })

  function hide(): void {
    const last = shown
    shown = undefined
    last?.hide()
  }

  function show(el: HTMLElement, { modal: isModal, lock: isLocked }: LayerSettings): void {
    if (shown?.layer.el === el && shown.layer.isModal === isModal && shown.isLocked === isLocked) return
    hide()
    noteFocus(el.ownerDocument)
    const layer = { el, isModal, dismiss, zIndex: () => zIndex.value, portals: portalFinder(owner, el) }
    shown = { layer, isLocked, hide: showLayer(layer, isLocked) }
  }

  /** Hides the layer and gives the focus back. Focus that the user has put elsewhere stays there. */
  function leave(): void {
    const layer = shown?.layer
    const isFocusIn = !!layer?.el.matches(':focus-within')
    hide()
    const doc = layer?.el.ownerDocument
    const isFocusLost = !!doc && (layer.isModal || hadFocus) && activeElementOf(doc) === doc.body
    returnFocus?.(isFocusIn || isFocusLost)
    returnFocus = undefined
  }

  function readAll(): Reading {
    try {
      const now = toValue(options)
      if (process.env.NODE_ENV !== 'production') checkOptions('layer', now, { onDismiss: aFunction })
      const settings = settingsOf(now)
      const elements = elementsOf(element)
      areOptionsFailing.value = false
      return { ...settings, elements }
    }
    catch (error) {
      areOptionsFailing.value = true
      throw error
    }
  }

  function turnOff(): void {
    listening.value = undefined
    hidden.stop()
    untracked(leave)
  }

  const stop = useBehaviour(() => {
    if (isAsked.value === undefined) return turnOff()
    const now = readAll()
    box.value = now.elements.at(0)
    // It may move the element, which would lose the focus that it is about to take.
    stacking.update()
    const el = isOpen.value ? box.value : undefined
    // A `<dialog>` is hidden until it is shown here.
    const isHidden = hidden.isHidden(el?.localName === 'dialog' ? undefined : el)
    if (el && !isHidden) show(el, now)
    else if (shown || !isOpen.value) leave()
    listening.value = isOpen.value ? now : undefined
  }, {
    undo: turnOff,
    end() {
      stopWatching()
      zone.stop()
      stacking.stop()
    },
  })

  const zone = useClickOutside(() => listening.value?.elements, (event) => {
    if (!shown) return
    // A modal layer takes its turn even when it does not close, so that nothing under it does.
    if (shown.layer.isModal || settingsOf(toValue(options))[reasonOf(event)]) offerDismissal(shown.layer, event)
  }, () => {
    if (!listening.value) return { disabled: true }
    const { ignore, modal, escape, focus, onDismiss } = listening.value
    return { ignore: [...ignore, opener], escape: modal || escape, focus, disabled: !modal && !onDismiss }
  })

  return { isOpen, zIndex, isTop, stop }
}
