// Call these only under `process.env.NODE_ENV !== 'production'`, so that bundlers drop them with their texts.

const given = new Set<string>()

/** Prints a warning, the first time it is given. */
export function warn(message: string): void {
  if (!given.has(message)) console.warn(`[vue-knack] ${message}`)
  given.add(message)
}

/** What an option accepts: a test, and the words for it. */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string]

export const anAmount: Rule = [(value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0, 'a number, 0 or more']
export const aFunction: Rule = [(value: unknown): boolean => typeof value === 'function', 'a function']
export const anElement: Rule = [
  (value: unknown): boolean => (value as Node | null)?.nodeType === 1,
  'an element, a component, or a ref to one',
]

export function oneOf(...choices: string[]): Rule {
  return [value => choices.includes(value as string), `one of ${choices.map(describe).join(', ')}`]
}

/** Accepts whatever is not a string, since elements and refs stand in the same places as selectors. */
export const aSelector: Rule = [(value: unknown): boolean => {
  try {
    if (typeof value === 'string') document.createDocumentFragment().querySelector(value)
    return true
  }
  catch {
    return false
  }
}, 'a valid CSS selector, or an element']

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return value && typeof value === 'object' ? 'an object' : String(value)
}

/** Warns of a value that breaks its rule. */
export function check(feature: string, name: string, value: unknown, [test, expected]: Rule): void {
  if (!test(value)) warn(`${feature}: "${name}" is ${describe(value)}. Pass ${expected}.`)
}
