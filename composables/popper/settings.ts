import { toValue } from 'vue'
import { amount } from '../../core/options/amount'
import { anAmount, check, oneOf } from '../../core/options/misuse'
import type { Rule } from '../../core/options/misuse'
import type { PopperPlacement, PopperPoint, Settings } from '../../core/popper/locate'
import { checkOptions } from '../internal/checkOptions'
import { elementsOf } from '../internal/elements'
import { componentOf } from '../internal/vueTree'
import type { UsePopperOptions } from './types'

export const DEFAULT_PLACEMENT: PopperPlacement = 'bottom-start'

/** Images have an `x` too, and a component may. */
export function isPoint(value: unknown): value is PopperPoint {
  if (typeof value !== 'object' || value === null) return false
  return 'x' in value && !('nodeType' in value) && !componentOf(value)
}

function isPlacement(value: unknown): value is PopperPlacement {
  return typeof value === 'string' && /^(top|right|bottom|left)(-start|-end)?$/.test(value)
}

/** Warns of bad options. For development builds only. */
export function checkUse(options: UsePopperOptions, anchor: unknown): void {
  const aNumber: Rule = { test: Number.isFinite, expected: 'a number' }
  const placements = ['top', 'right', 'bottom', 'left'].flatMap(side => [side, `${side}-start`, `${side}-end`])
  checkOptions('popper', options, { placement: oneOf(...placements), offset: aNumber, padding: anAmount })
  if (!isPoint(anchor)) return
  check('popper', 'x', anchor.x, aNumber)
  check('popper', 'y', anchor.y, aNumber)
}

/** The options' present values, with the default in place of each that is missing or bad. */
export function settingsOf(options: UsePopperOptions, anchor: unknown): Settings {
  const placement = toValue(options.placement)
  const offset = Number(toValue(options.offset))
  return {
    placement: isPlacement(placement) ? placement : DEFAULT_PLACEMENT,
    offset: Number.isFinite(offset) ? offset : 0,
    padding: amount(toValue(options.padding)),
    flip: toValue(options.flip) ?? true,
    shift: toValue(options.shift) ?? true,
    matchWidth: toValue(options.matchWidth),
    arrow: elementsOf(options.arrow)[0],
    point: isPoint(anchor) && Number.isFinite(anchor.x + anchor.y) ? { x: anchor.x, y: anchor.y } : undefined,
  }
}
