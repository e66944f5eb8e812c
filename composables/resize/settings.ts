import { toValue } from 'vue'
import { amount } from '../../core/options/amount'
import { aFunction, anAmount, oneOf } from '../../core/options/misuse'
import { checkOptions } from '../internal/checkOptions'
import type { UseResizeObserverOptions } from './types'

/** The options as plain values, with their defaults. */
export interface ResizeSettings {
  box: ResizeObserverBoxOptions
  initial: boolean
  debounce: number
  throttle: number
  disabled: boolean
}

const BOXES: ResizeObserverBoxOptions[] = ['content-box', 'border-box', 'device-pixel-content-box']

export function readSettings(options: UseResizeObserverOptions, handler: unknown): ResizeSettings {
  if (process.env.NODE_ENV !== 'production') {
    checkOptions('resize', { ...options, handler }, {
      handler: aFunction,
      box: oneOf(...BOXES),
      debounce: anAmount,
      throttle: anAmount,
    })
  }
  const box = toValue(options.box)
  return {
    box: box && BOXES.includes(box) ? box : 'content-box',
    initial: toValue(options.initial) ?? true,
    debounce: amount(toValue(options.debounce)),
    throttle: amount(toValue(options.throttle)),
    disabled: !!toValue(options.disabled),
  }
}
