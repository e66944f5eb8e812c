import { shallowRef, toRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { createAffix } from '../core/affix/createAffix'
import type { Affix } from '../core/affix/createAffix'
import type { AffixSettings } from '../core/affix/layout'
import { findAncestors, readSettings } from './affix/settings'
import type { NamedSettings } from './affix/settings'
import type { AffixScroll, UseAffixOptions, UseAffixReturn } from './affix/types'
import { createReporter } from './internal/createReporter'
import { elementsOf } from './internal/elements'
import { callHandler, currentOwner, reportError } from './internal/owner'
import { useBehaviour } from './internal/useBehaviour'
import { isBeingTakenAway, useLeave } from './internal/useLeave'
import type { ElementSource } from './types'

export type { AffixScroll, UseAffixOptions, UseAffixReturn }

/** Pins an element to the top or the bottom of whatever scrolls it. */
export function useAffix(element: ElementSource, options: MaybeRefOrGetter<UseAffixOptions> = {}): UseAffixReturn {
  const owner = currentOwner()
  const isAffixed = shallowRef(false)
  const leave = useLeave()
  let bar: { el: HTMLElement, affix: Affix } | undefined
  let settings: NamedSettings
  let handlers: Pick<UseAffixOptions, 'onChange' | 'onScroll'> = {}
  /** The target that was last reported, so that each measurement does not report it again. */
  let missingTarget: NamedSettings['target']

  function settingsFor(el: HTMLElement): AffixSettings | undefined {
    if (settings.disabled) return undefined
    const found = findAncestors(el, settings)
    if (!found && missingTarget !== settings.target) {
      missingTarget = settings.target
      reportError(owner, new Error(`[vue-knack] affix: "target" ${String(missingTarget)} matches no ancestor.`))
    }
    return found
  }

  function showState(el: HTMLElement, fixed: boolean): void {
    el.toggleAttribute('data-affixed', fixed)
    if (isAffixed.value === fixed || el !== bar?.el) return
    isAffixed.value = fixed
    callHandler(owner, handlers.onChange, fixed)
  }

  function attach(el: HTMLElement): void {
    leave.finish()
    const affix = createAffix(el, {
      settings: () => settingsFor(el),
      onState: fixed => showState(el, fixed),
      onScroll: scrollTop => callHandler(owner, handlers.onScroll, { scrollTop, fixed: isAffixed.value }),
      onError: createReporter(owner),
    })
    bar = { el, affix }
  }

  /** A bar that a transition takes away stays pinned for as long as it shows. */
  function detach(): void {
    if (!bar) return
    const { el, affix } = bar
    bar = undefined
    leave.wait(el, () => {
      el.removeAttribute('data-affixed')
      affix.stop()
    })
    if (!isBeingTakenAway(el)) leave.stop()
  }

  function turnOff(): void {
    handlers = {}
    isAffixed.value = false
    detach()
  }

  const stop = useBehaviour(() => {
    const given = toValue(options)
    settings = readSettings(given)
    handlers = given
    const el = elementsOf(element).at(0)
    if (!el) return turnOff()
    if (el !== bar?.el) {
      detach()
      attach(el)
    }
    bar?.affix.update()
  }, { undo: turnOff })

  return { isAffixed: toRef(() => isAffixed.value), update: () => bar?.affix.updateNow(), stop }
}
