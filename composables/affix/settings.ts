import { toValue } from 'vue'
import type { AffixSettings } from '../../core/affix/layout'
import { findAncestor } from '../../core/dom/findElement'
import { ancestorsOf } from '../../core/dom/tree'
import { amount } from '../../core/options/amount'
import { aFunction, anAmount, aSelector, oneOf, warn } from '../../core/options/misuse'
import { checkOptions } from '../internal/checkOptions'
import { orBody, unwrap } from '../internal/elements'
import type { UseAffixOptions } from './types'

type Named = Element | string

/** The options as plain values. Ancestors are only named: a bar that is not shown yet may not have them. */
export interface NamedSettings extends Omit<AffixSettings, 'target' | 'scroller'> {
  target?: Named
  scroller?: Named
  disabled: boolean
}

export function readSettings(options: UseAffixOptions): NamedSettings {
  if (process.env.NODE_ENV !== 'production') {
    checkOptions('affix', options, {
      offset: anAmount,
      position: oneOf('top', 'bottom'),
      scroller: aSelector,
      zIndex: anAmount,
      onChange: aFunction,
      onScroll: aFunction,
    })
  }
  const zIndex = amount(toValue(options.zIndex), NaN)
  return {
    offset: amount(toValue(options.offset)),
    side: toValue(options.position) === 'bottom' ? 'bottom' : 'top',
    zIndex: Number.isNaN(zIndex) ? undefined : zIndex,
    target: unwrap(options.target).at(0),
    scroller: unwrap(orBody(options.scroller)).at(0),
    stack: !!toValue(options.stack),
    scrollPadding: !!toValue(options.scrollPadding),
    scrollThrough: !!toValue(options.scrollThrough),
    disabled: !!toValue(options.disabled),
    reportsScroll: !!options.onScroll,
  }
}

function ancestorNamed(el: Element, named: Named | undefined): HTMLElement | undefined {
  return typeof named === 'string' ? findAncestor(el, named) : ancestorsOf(el).find(box => box === named)
}

/** Looks up the ancestors that the settings name. Gives nothing if the target is not among them. */
export function findAncestors(el: Element, settings: NamedSettings): AffixSettings | undefined {
  const target = ancestorNamed(el, settings.target)
  const scroller = ancestorNamed(el, settings.scroller)
  if (process.env.NODE_ENV !== 'production' && settings.scroller && !scroller) {
    const named = String(settings.scroller)
    warn(`affix: "scroller" ${named} matches no ancestor of the element. Name one, or leave it out.`)
  }
  return settings.target && !target ? undefined : { ...settings, target, scroller }
}
