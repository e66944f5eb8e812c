import { computed, shallowRef, toValue, watch } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { isSameList } from '../core/data/isSameList'
import { activeElementOf } from '../core/dom/focus'
import { clickedButton } from '../core/layer/clickedButton'
import { offerDismissal, reasonOf } from '../core/layer/dismissal'
import type { DismissibleLayer } from '../core/layer/dismissal'
import { rememberFocus } from '../core/layer/holdFocus'
import type { DismissReason } from '../core/layer/openModal'
import { showLayer } from '../core/layer/showLayer'
import type { Stop } from '../core/dom/listen'
import { aFunction } from '../core/options/misuse'
import { observeSize } from '../core/dom/observeSize'
import { checkOptions } from './internal/checkOptions'
import { elementsOf, unwrap } from './internal/elements'
import { callHandler, currentOwner } from './internal/owner'
import { untracked } from './internal/untracked'
import { useBehaviour } from './internal/useBehaviour'
import { useStacking } from './layer/useStacking'
import { portalFinder } from './internal/vueTree'
import type { ElementSource, Live, ReadonlyRef, Stoppable } from './types'
import { useClickOutside } from './useClickOutside'
import type { UseClickOutsideOptions } from './useClickOutside'

export type { DismissReason }

export interface UseLayerOptions {
  /**
   * Whether the layer is open. Showing and hiding the element is yours to do, except for a `<dialog>`.
   * @default true
   */
  open?: Live<boolean>
  /**
   * Takes the focus, holds it and gives it back, and makes the rest of the page inert.
   * @default false
   */
  modal?: Live<boolean>
  /**
   * Keeps the page from scrolling.
   * @default modal
   */
  lock?: Live<boolean>
  /**
   * Escape asks the layer to close.
   * @default true
   */
  escape?: Live<boolean>
  /**
   * A click outside asks the layer to close.
   * @default true
   */
  outside?: Live<boolean>
  /**
   * Focus moving outside asks the layer to close.
   * @default false
   */
  focus?: Live<boolean>
  /** Elements, components, refs or selectors that count as inside. The button whose click opened the layer always does. */
  ignore?: UseClickOutsideOptions['ignore']
  /** Called when the user asks the layer to close. It stays open until you set `open` to false. */
  onDismiss?: (reason: DismissReason, event: Event) => void
}

export interface UseLayerReturn extends Stoppable {
  /** Whether the layer is open, and not in a page that `KeepAlive` has put away. */
  isOpen: ReadonlyRef<boolean>
  /** The z-index that the element has been given. */
  zIndex: ReadonlyRef<number>
  /** Whether the layer is open and above all others. */
  isTop: ReadonlyRef<boolean>
}

/** Makes an element a layer: above those opened before it, dismissed in its turn, and if asked modal. */
export function useLayer(element: ElementSource, options: MaybeRefOrGetter<UseLayerOptions> = {}): UseLayerReturn {
  const owner = currentOwner()
  const isOn = (name: 'modal' | 'lock' | 'escape' | 'outside' | 'focus', fallback: boolean): boolean =>
    toValue(toValue(options)[name]) ?? fallback
  const stacking = useStacking(element, () => !('open' in toValue(options)) || toValue(toValue(options).open))
  const { isOpen, zIndex, isTop } = stacking
  const isHidden = shallowRef(false)
  /** Counts as inside, or a toggle would dismiss the layer and then open it again. */
  const opener = shallowRef<Element>()
  let layer: DismissibleLayer | undefined
  let shownWith: unknown[] = []
  let hide: Stop | undefined
  let stopObserving: Stop | undefined
  let returnFocus: ((shouldReturn: boolean) => void) | undefined
  let hadFocus = false

  function dismiss(reason: DismissReason, event: Event): void {
    if (reason === 'close' || isOn(reason, true)) callHandler(owner, toValue(options).onDismiss, reason, event)
  }

  // Before the render: content may take the focus as it mounts, and loses it as it goes.
  const stopWatching = watch(isOpen, (open) => {
    hadFocus = !!layer?.el.matches(':focus-within')
    opener.value = open ? clickedButton() : undefined
    if (!open || !globalThis.document) return
    // The element may not be there yet, and its app may be in an iframe.
    const near: Node | undefined = elementsOf(element)[0] ?? owner?.root.vnode.el as Node | undefined
    returnFocus ??= rememberFocus(near?.ownerDocument ?? document)
  }, { flush: 'sync', immediate: true })

  function show(el?: HTMLElement, isModal = false, isLocked = false): void {
    const last = layer
    const isFocusIn = !!last?.el.matches(':focus-within')
    hide?.()
    layer = el && { el, isModal, dismiss, zIndex: () => zIndex.value, portals: portalFinder(owner, el) }
    hide = layer && showLayer(layer, isLocked)
    if (el || !last && isOpen.value) return
    const doc = last?.el.ownerDocument
    // Focus that the user has put elsewhere stays there.
    returnFocus?.(isFocusIn || !!last && (last.isModal || hadFocus) && activeElementOf(doc!) === doc!.body)
    returnFocus = undefined
  }

  const stopShowing = useBehaviour(() => {
    if (process.env.NODE_ENV !== 'production') checkOptions('layer', toValue(options), { onDismiss: aFunction })
    const el = isOpen.value ? elementsOf(element)[0] : undefined
    const isModal = isOn('modal', false)
    const next = [el, isModal, isOn('lock', isModal), isHidden.value] as const
    if (isSameList(next, shownWith)) return
    // A modal layer under a hidden ancestor must not block the page.
    const checkHidden = (): unknown => isHidden.value = el!.localName !== 'dialog' && el!.checkVisibility?.() === false
    if (el !== shownWith[0]) {
      stopObserving?.()
      stopObserving = el && observeSize(el, 'border-box', checkHidden)
      if (el) checkHidden()
    }
    shownWith = [el, isModal, next[2], isHidden.value]
    show(isHidden.value ? undefined : el, isModal, next[2])
  }, {
    end() {
      stopWatching()
      stopObserving?.()
      untracked(show)
      returnFocus?.(false)
      zone.stop()
      stacking.stop()
    },
  })

  const isModal = computed(() => isOn('modal', false))
  const zone = useClickOutside(element, (event) => {
    // A modal layer takes its turn even when it does not close, so that nothing under it does.
    if (layer && (isModal.value || isOn(reasonOf(event), true))) offerDismissal(layer, event)
  }, () => ({
    ignore: unwrap([toValue(options).ignore, opener]),
    escape: isModal.value || isOn('escape', true),
    focus: isOn('focus', false),
    disabled: !isOpen.value || !isModal.value && !toValue(options).onDismiss,
  }))

  return { isOpen, zIndex, isTop, stop: stopShowing }
}
