import { computed, shallowRef, toValue, triggerRef } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { isSameList } from '../core/data/isSameList'
import { isVisible } from '../core/dom/visibility'
import { addZone, removeZone, topZone } from '../core/clickOutside/registry'
import type { Zone } from '../core/clickOutside/registry'
import { stopAll } from '../core/dom/listen'
import type { Stop } from '../core/dom/listen'
import { aFunction, aSelector, check } from '../core/options/misuse'
import { observeSize } from '../core/dom/observeSize'
import { checkOptions } from './internal/checkOptions'
import { elementsOf, unwrap } from './internal/elements'
import { callHandler, currentOwner } from './internal/owner'
import { useBehaviour } from './internal/useBehaviour'
import { portalFinder } from './internal/vueTree'
import type { ElementOrSelector, ElementsSource, Live, MaybeElement, ReadonlyRef, Stoppable } from './types'

export interface UseClickOutsideOptions {
  /**
   * Elements, components, refs or selectors that count as inside.
   * @default []
   */
  ignore?: Live<MaybeElement | string | readonly ElementOrSelector[]>
  /**
   * Escape calls the handler too, of the topmost such instance only.
   * @default false
   */
  escape?: Live<boolean>
  /**
   * Focus moving outside calls the handler too.
   * @default false
   */
  focus?: Live<boolean>
  /**
   * Hears no click while another instance is shown inside this one.
   * @default false
   */
  topOnly?: Live<boolean>
  /**
   * Pauses the listening.
   * @default false
   */
  disabled?: Live<boolean>
}

export interface UseClickOutsideReturn extends Stoppable {
  /** Whether this is the instance shown last, of those with no other inside them. */
  isTop: ReadonlyRef<boolean>
}

/** Gets the click, or the `keydown` or focus event that stands for one. */
export type ClickOutsideHandler = (event: Event) => void

/** Triggered whenever the order of the instances may have changed. */
const order = /* @__PURE__ */ shallowRef()

/** Calls the handler on a click outside one element or several. What they teleport is inside. */
export function useClickOutside(
  target: ElementsSource,
  handler: ClickOutsideHandler,
  options: MaybeRefOrGetter<UseClickOutsideOptions> = {},
): UseClickOutsideReturn {
  const owner = currentOwner()
  const notify = (event: Event): void => callHandler(owner, handler, event)
  const zone: Zone = { elements: [], ignore: [], portals: () => [], notify }
  const watching: Stop[] = []
  let doc: Document | undefined
  let isTopAsked = false

  /** Being shown raises an instance. That takes an observer, so only those that care for the order have one. */
  function watchShowing(): void {
    if (watching.length > 0) return
    let wasShown = zone.elements.some(isVisible)
    for (const el of zone.elements) {
      watching.push(observeSize(el, 'border-box', () => {
        const isShown = zone.elements.some(isVisible)
        if (isShown && !wasShown) addZone(doc!, zone)
        wasShown = isShown
        triggerRef(order)
      }))
    }
  }

  function attach(elements: Element[] = []): void {
    if (isSameList(elements, zone.elements)) return
    stopAll(watching)
    const next: Document | undefined = elements[0]?.ownerDocument
    zone.elements = elements
    if (next) zone.portals = portalFinder(owner, elements[0])
    if (next !== doc) {
      if (doc) removeZone(doc, zone)
      if (next) addZone(next, zone)
    }
    doc = next
    triggerRef(order)
  }

  const stop = useBehaviour(() => {
    const now = toValue(options)
    if (process.env.NODE_ENV !== 'production') {
      check('click-outside', 'handler', handler, aFunction)
      checkOptions('click-outside', now, { ignore: aSelector })
    }
    zone.ignore = unwrap(now.ignore)
    zone.escape = toValue(now.escape)
    zone.focus = toValue(now.focus)
    zone.topOnly = toValue(now.topOnly)
    attach(toValue(now.disabled) ? [] : elementsOf(target))
    if (zone.escape || isTopAsked) watchShowing()
  }, { undo: attach })

  const isTop = computed(() => {
    isTopAsked = true
    watchShowing()
    void order.value
    return !!doc && topZone(doc, Boolean) === zone
  })
  return { isTop, stop }
}
