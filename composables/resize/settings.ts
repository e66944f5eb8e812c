import { toValue } from 'vue'
import { styleOf, windowOf } from '../../core/dom/tree'
import { amount } from '../../core/options/amount'
import { aFunction, anAmount, oneOf, warn } from '../../core/options/misuse'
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

/** Inline, and yet with a box of their own. */
const REPLACED = 'img, video, audio, canvas, iframe, embed, object, input, select, textarea, button, svg, svg *'

/** Warns of an element that browsers report as 0 by 0 whatever its size. For development builds only. */
export function checkHasSize(el: Element): void {
  const { display } = styleOf(el)
  const hasNoBox = display === 'contents' || (display === 'inline' && !el.matches(REPLACED))
  if (!hasNoBox || !windowOf(el).ResizeObserver) return
  warn(`resize: this <${el.localName}> has "display: ${display}", for which browsers report a size of 0. `
    + 'Give it "display: inline-block" or "block".')
}
