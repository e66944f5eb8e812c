// Call these only under `process.env.NODE_ENV !== 'production'`, so that bundlers drop them with their texts.

import { isElement } from '../dom/tree'

const warned = new Set<string>()

/** Prints a warning, the first time it is given. */
export function warn(message: string): void {
  if (!warned.has(message)) console.warn(`[vue-knack] ${message}`)
  warned.add(message)
}

/** What an option accepts: a test, and the words for it. */
export interface Rule {
  test: (value: unknown) => boolean
  expected: string
}

export const anAmount: Rule = {
  test: value => typeof value === 'number' && Number.isFinite(value) && value >= 0,
  expected: 'a number, 0 or more',
}

export const aFunction: Rule = { test: value => typeof value === 'function', expected: 'a function' }

export const anElement: Rule = { test: isElement, expected: 'an element, a component, or a ref to one' }

export function oneOf(...choices: string[]): Rule {
  return {
    test: value => typeof value === 'string' && choices.includes(value),
    expected: `one of ${choices.map(describe).join(', ')}`,
  }
}

function isValidSelector(selector: string): boolean {
  try {
    document.createDocumentFragment().querySelector(selector)
    return true
  }
  catch {
    return false
  }
}

/** Accepts whatever is not a string, since elements and refs stand in the same places as selectors. */
export const aSelector: Rule = {
  test: value => typeof value !== 'string' || isValidSelector(value),
  expected: 'a valid CSS selector, or an element',
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return value && typeof value === 'object' ? 'an object' : String(value)
}

/** Warns of a value that breaks its rule. */
export function check(feature: string, name: string, value: unknown, { test, expected }: Rule): void {
  if (!test(value)) warn(`${feature}: "${name}" is ${describe(value)}. Pass ${expected}.`)
}
