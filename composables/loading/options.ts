import { toValue, unref } from 'vue'
import { anAmount, warn } from '../../core/options/misuse'
import type { Rule } from '../../core/options/misuse'
import { checkOptions } from '../internal/checkOptions'
import type { LoadingOptions, LoadingState, UseLoadingOptions } from './types'

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function'
}

export const isMarkup = (spinner: unknown): boolean => typeof spinner === 'string' && spinner.includes('<')

/** A bare state, or options, as options. */
export function asOptions(value: LoadingState | UseLoadingOptions): UseLoadingOptions {
  return typeof value === 'object' && value && !isPromise(value) ? { loading: true, ...value } : { loading: value }
}

/** The options' present values. A function in `spinner` is a component, not a getter. */
export function readOptions(options: UseLoadingOptions): LoadingOptions & { loading?: LoadingState } {
  const read = (name: string, option: unknown): unknown => name === 'spinner' ? unref(option) : toValue(option)
  return Object.fromEntries(Object.entries(options).map(([name, option]) => [name, read(name, option)]))
}

export function checkLoadingOptions(options: LoadingOptions & { svg?: unknown }): void {
  const aString: Rule = { test: value => typeof value === 'string', expected: 'a string' }
  const rules = { delay: anAmount, minDuration: anAmount, background: aString, customClass: aString }
  checkOptions('loading', options, rules)
  if (options.svg || isMarkup(options.spinner)) {
    warn('loading: markup in "spinner" or "svg" is not drawn. Pass a component, a VNode or a class name as "spinner".')
  }
}
