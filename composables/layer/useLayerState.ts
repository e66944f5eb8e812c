import { shallowRef, toValue, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { isDialog } from '../../core/layer/showDialog'
import type { Layer } from '../../core/layer/showLayer'
import { aFunction } from '../../core/options/misuse'
import { pressedButton } from '../../core/stack/opener'
import type { DismissReason } from '../../core/stack/types'
import { checkOptions } from '../internal/checkOptions'
import { elementsOf } from '../internal/elements'
import { callHandler, currentOwner } from '../internal/owner'
import { portalsOf } from '../internal/portals'
import { untracked } from '../internal/untracked'
import { useBehaviour } from '../internal/useBehaviour'
import { useGuarded } from '../internal/useGuarded'
import { placeOf } from '../internal/vueTree'
import { isAskedOpen, settingsOf } from './settings'
import type { LayerSettings } from './settings'
import type { UseLayerOptions, UseLayerReturn } from './types'
import { useLayerFocus } from './useLayerFocus'
import { useOpening } from './useOpening'
import { useStacking } from './useStacking'
import { watchHidden } from './watchHidden'
import type { ElementSource, ReadonlyRef } from '../types'

export interface LayerState extends UseLayerReturn {
  /** The element, while it is open, displayed and working as a layer. */
  shownElement: ReadonlyRef<HTMLElement | undefined>
}

interface Shown {
  layer: Layer
  isLocked: boolean
  hide: Stop
}

/** All that the layer reads of the user's. */
interface Reading extends LayerSettings {
  elements: HTMLElement[]
}

export function useLayerState(element: ElementSource, options: MaybeRefOrGetter<UseLayerOptions>): LayerState {
  const owner = currentOwner()
  const areOptionsFailing = shallowRef(false)
  /** Undefined while `open` or the options as a whole cannot be read. */
  const isAsked = useGuarded<boolean | undefined>(() => isAskedOpen(toValue(options)), () => undefined)
  /** The element is read in one place: a computed that fails throws for its first reader alone. */
  const box = shallowRef<HTMLElement>()
  const stacking = useStacking(box, () => isAsked.value && !areOptionsFailing.value)
  const { isOpen, zIndex, isTop } = stacking
  const hidden = watchHidden()
  const focus = useLayerFocus(box, isOpen)
  const opening = useOpening()
  /** A `<dialog>` that its form has closed holds nothing, even while `open` is left true. */
  const hasClosedItself = shallowRef(false)
  /** Counts as inside, or a toggle would dismiss the layer and then open it again. */
  let opener: Element | undefined
  let shown: Shown | undefined
  const shownElement = shallowRef<HTMLElement>()

  function dismiss(reason: DismissReason, event: Event): void {
    if (reason === 'close') {
      hasClosedItself.value = true
      callHandler(owner, leave)
    }
    callHandler(owner, () => {
      const now = settingsOf(toValue(options))
      if (reason === 'close' || reason === 'navigation' || now[reason]) callHandler(owner, now.onDismiss, reason, event)
    })
  }

  const stopWatching = watch(isOpen, (open) => {
    opener = undefined
    hasClosedItself.value = false
    if (!open || !globalThis.document) return
    // The element may not be there yet, and its app may be in an iframe.
    const doc = (box.value ?? placeOf(owner?.root))?.ownerDocument ?? document
    opener = pressedButton(doc)
  }, { flush: 'sync', immediate: true })

  function hide(): void {
    const last = shown
    shown = undefined
    shownElement.value = undefined
    last?.hide()
  }

  function show(el: HTMLElement, now: Reading): void {
    const { modal: isModal, lock: isLocked } = now
    // A modal layer takes its turn even when it does not close, so that nothing under it does.
    const hears = (isOn: boolean): boolean => isModal || (isOn && !!now.onDismiss)
    const wants = { escape: hears(now.escape), outside: hears(now.outside), focus: now.focus && !!now.onDismiss }
    const ignore = [...now.ignore, ...now.elements.slice(1), ...opener ? [opener] : []]
    if (shown?.layer.el === el && shown.layer.isModal === isModal && shown.isLocked === isLocked) {
      Object.assign(shown.layer, { wants, ignore })
      return
    }
    hide()
    const portals = portalsOf(owner, el)
    const layer = { el, isModal, wants, ignore, portals, ask: dismiss, zIndex: () => zIndex.value }
    focus.enter(layer)
    shown = { layer, isLocked, hide: opening.open(layer, isLocked) }
    shownElement.value = el
  }

  const leave = (): void => focus.leave(hide)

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
    hidden.stop()
    untracked(leave)
  }

  const stop = useBehaviour(() => {
    if (isAsked.value === undefined) return turnOff()
    const now = readAll()
    box.value = now.elements.at(0)
    // It may move the element, which would lose the focus that it is about to take.
    stacking.update()
    const el = isOpen.value && !hasClosedItself.value ? box.value : undefined
    const isHidden = hidden.isHidden(el)
    if (el && !isHidden) show(el, now)
    else if (shown || !isOpen.value) leave()
    if (el && isHidden && isDialog(el)) hidden.keepAjar(el)
  }, {
    undo: turnOff,
    end() {
      stopWatching()
      focus.stop()
      opening.stop()
      stacking.stop()
    },
  })

  return { isOpen, zIndex, isTop, shownElement, stop }
}
