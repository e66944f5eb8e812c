import { computed, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { createAffix } from '../core/affix/createAffix'
import type { Affix, AffixHost } from '../core/affix/createAffix'
import { amount } from '../core/options/amount'
import { findAncestor } from '../core/dom/findElement'
import { aFunction, anAmount, aSelector, oneOf, warn } from '../core/options/misuse'
import { ancestorsOf } from '../core/dom/tree'
import { checkOptions } from './internal/checkOptions'
import { elementsOf, unwrap } from './internal/elements'
import { callHandler, currentOwner, reportError } from './internal/owner'
import { useBehaviour } from './internal/useBehaviour'
import type { ElementOrSelector, ElementSource, Live, ReadonlyRef, Stoppable } from './types'

export interface AffixScroll {
  scrollTop: number
  fixed: boolean
}

export interface UseAffixOptions {
  /**
   * Pixels between the bar and the scroller's visible edge.
   * @default 0
   */
  offset?: Live<number>
  /**
   * The edge that the bar is pinned to.
   * @default 'top'
   */
  position?: Live<'top' | 'bottom'>
  /** An ancestor that the bar stays inside. Without one, it is pinned for the scroller's whole length. */
  target?: ElementOrSelector
  /** The ancestor to pin to. By default the nearest that really scrolls, else the window. */
  scroller?: ElementOrSelector
  /**
   * The bar's z-index.
   * @default 100
   */
  zIndex?: Live<number>
  /**
   * Leaves the bar in its own place.
   * @default false
   */
  disabled?: Live<boolean>
  /** Called when the bar is pinned or released. */
  onChange?: (fixed: boolean) => void
  /** Called on each scroll of the scroller. */
  onScroll?: (scroll: AffixScroll) => void
}

export interface UseAffixReturn extends Stoppable {
  /** Whether the bar is pinned. Also shown as the attribute `data-affixed`. */
  isAffixed: ReadonlyRef<boolean>
  /** Measures again, after a change of layout that resized nothing around the bar. */
  update: () => void
}

function ancestorNamed(el: Element, named: Element | string | undefined): HTMLElement | undefined {
  return typeof named === 'string' ? findAncestor(el, named) : ancestorsOf(el).find(box => box === named)
}

/** Pins an element to the top or the bottom of whatever scrolls it. */
export function useAffix(element: ElementSource, options: MaybeRefOrGetter<UseAffixOptions> = {}): UseAffixReturn {
  const owner = currentOwner()
  const isAffixed = shallowRef(false)
  let el: HTMLElement | undefined
  let affix: Affix | undefined
  let settings: AffixHost['settings']
  let reported: unknown

  function onState(fixed: boolean): void {
    if (el!.hasAttribute('data-affixed') !== fixed) el!.toggleAttribute('data-affixed', fixed)
    if (isAffixed.value !== fixed) callHandler(owner, toValue(options).onChange, isAffixed.value = fixed)
  }

  function onScroll(scrollTop: number): void {
    callHandler(owner, toValue(options).onScroll, { scrollTop, fixed: isAffixed.value })
  }

  function attach(next?: HTMLElement): void {
    if (next === el) return
    affix?.stop()
    el?.removeAttribute('data-affixed')
    el = next
    affix = el && createAffix(el, { settings: () => settings(), onState })
    if (!el) isAffixed.value = false
  }

  const stop = useBehaviour(() => {
    const now = toValue(options)
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('affix', now, {
        offset: anAmount,
        position: oneOf('top', 'bottom'),
        scroller: aSelector,
        zIndex: anAmount,
        onChange: aFunction,
        onScroll: aFunction,
      })
    }
    const [namedTarget] = unwrap(now.target)
    const [namedScroller] = unwrap(now.scroller)
    const isDisabled = toValue(now.disabled)
    const plain = {
      offset: amount(toValue(now.offset)),
      side: toValue(now.position) === 'bottom' ? 'bottom' as const : 'top' as const,
      zIndex: amount(toValue(now.zIndex), 100),
      onScroll: now.onScroll && onScroll,
    }

    // Ancestors are looked up when measuring: a bar that is not shown yet may not have them.
    settings = () => {
      if (isDisabled) return
      const target = ancestorNamed(el!, namedTarget)
      const scroller = ancestorNamed(el!, namedScroller)
      if (process.env.NODE_ENV !== 'production' && namedScroller && !scroller) {
        warn(`affix: "scroller" ${String(namedScroller)} matches no ancestor of the element. Name one, or leave it out.`)
      }
      if (target || !namedTarget) return { ...plain, target, scroller }
      if (reported !== namedTarget) reportError(owner, new Error(`[vue-knack] affix: "target" ${String(namedTarget)} matches no ancestor.`))
      reported = namedTarget
    }
    attach(elementsOf(element)[0])
    affix?.update()
  }, { undo: attach })

  return { isAffixed: computed(() => isAffixed.value), update: () => affix?.updateNow(), stop }
}
