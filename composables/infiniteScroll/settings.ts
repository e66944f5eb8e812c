import { toValue } from 'vue'
import { findAncestor, matches } from '../../core/dom/findElement'
import type { EdgeSettings } from '../../core/infiniteScroll/watchEdge'
import { amount } from '../../core/options/amount'
import { aFunction, anAmount, aSelector, check, oneOf, warn } from '../../core/options/misuse'
import { checkOptions } from '../internal/checkOptions'
import { orBody, unwrap } from '../internal/elements'
import type { InfiniteScrollDirection, UseInfiniteScrollOptions } from './types'

const DIRECTIONS: InfiniteScrollDirection[] = ['bottom', 'top', 'left', 'right']

function scrollerNamed(el: HTMLElement, named: Element | string | undefined): HTMLElement | undefined {
  if (typeof named !== 'string') return named as HTMLElement | undefined
  const inside = [el, ...el.querySelectorAll<HTMLElement>('*')].find(box => matches(box, named))
  const found = inside ?? findAncestor(el, named)
  if (process.env.NODE_ENV !== 'production' && !found) {
    warn(`infinite-scroll: "scroller" ${named} matches no ancestor or descendant of the element. `
      + 'Name one, or leave it out.')
  }
  return found
}

export function readStartPage(options: UseInfiniteScrollOptions): number {
  return amount(toValue(options.startPage), 1)
}

/** The options as plain values, with their defaults. */
export function readSettings(options: UseInfiniteScrollOptions, loader: unknown): EdgeSettings {
  if (process.env.NODE_ENV !== 'production') {
    check('infinite-scroll', 'handler', loader, aFunction)
    checkOptions('infinite-scroll', options, {
      direction: oneOf(...DIRECTIONS),
      distance: anAmount,
      delay: anAmount,
      startPage: anAmount,
      scroller: aSelector,
      onError: aFunction,
    })
  }
  // Read here too, so that a getter that fails turns the list off.
  readStartPage(options)
  const direction = toValue(options.direction)
  const scroller = unwrap(orBody(options.scroller)).at(0)
  return {
    side: direction && DIRECTIONS.includes(direction) ? direction : 'bottom',
    distance: amount(toValue(options.distance)),
    delay: amount(toValue(options.delay), 200),
    immediate: toValue(options.immediate) ?? true,
    disabled: !!toValue(options.disabled) || typeof loader !== 'function',
    scroller: el => scrollerNamed(el, scroller),
  }
}
