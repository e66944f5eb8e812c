// One total order for all that a cell may hold. Each value is read once into a key, and only keys are compared.

import { compareDecimals, toDecimal } from './decimal'
import type { Decimal } from './decimal'
import { ownText } from './ownText'
import { writtenAmount } from './writtenAmount'
import type { DecimalMark } from './writtenAmount'

/** The kinds of values, in their order. The last two come last in both directions. */
export const AMOUNT = 0
export const WORDS = 1
export const IMPOSSIBLE_DATE = 2
export const BLANK = 3

export interface SortKey {
  kind: number
  /** A number, a date's time, or the number that a text such as "12 kg" starts with. */
  amount: number
  /** The amount in full, where a number may be too short for it. */
  exact: string
  /** The text, unless the amount says it all. */
  words: string
}

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(\.\d+)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i
/** As in HTTP and mail, and as Flask writes JSON. */
const MAIL_DATE = /^[A-Z][a-z]{2}, \d\d? [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d (GMT|[+-]\d{4})$/
/** Any decimal of so many digits has a number of its own. */
const SAFE_DIGITS = 15

const keyOf = (kind: number, amount = 0, exact = '', words = ''): SortKey => ({ kind, amount, exact, words })

function amountKey(text: string, words = ''): SortKey {
  return keyOf(AMOUNT, Number(text), text.length > SAFE_DIGITS || /e/i.test(text) ? text : '', words)
}

function dateKey([text, day, time, fraction = '0', zone = '']: RegExpExecArray): SortKey {
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone.toUpperCase()
  const amount = Date.parse(time ? `${day}T${time}${offset}` : day) + Number(`${fraction}e3`)
  // Some engines take the 30th of February for a day in March.
  const isReal = !Number.isNaN(amount) && new Date(day).getUTCDate() === Number(day.slice(-2))
  return isReal ? keyOf(AMOUNT, amount) : keyOf(IMPOSSIBLE_DATE, 0, '', text)
}

function textKey(given: string, decimalMark: DecimalMark): SortKey {
  const text = given.trim().replace('−', '-')
  if (!text) return keyOf(BLANK)
  if (NUMBER.test(text)) return amountKey(text)
  const date = ISO_DATE.exec(text)
  if (date) return dateKey(date)
  if (MAIL_DATE.test(text)) return sortKeyOf(Date.parse(text))
  const amount = writtenAmount(text, decimalMark)
  return amount ? amountKey(amount, text) : keyOf(WORDS, 0, '', text)
}

/** What an object stands for. The classes for dates and decimals give an ISO text or their digits as JSON. */
function primitiveOf(value: { toJSON?: () => unknown }): unknown {
  if (value instanceof Date) return value.getTime()
  if (Array.isArray(value)) return value.join(', ')
  const primitive = value.toJSON?.() ?? value.valueOf?.()
  if (primitive !== undefined && typeof primitive !== 'object') return primitive
  return ownText(value)
}

export function sortKeyOf(value: unknown, decimalMark: DecimalMark = '.'): SortKey {
  switch (typeof value) {
    case 'number': return Number.isNaN(value) ? keyOf(BLANK) : keyOf(AMOUNT, value)
    case 'boolean': return keyOf(AMOUNT, Number(value))
    case 'bigint': return amountKey(String(value))
    case 'string': return textKey(value, decimalMark)
    case 'object': return value ? sortKeyOf(primitiveOf(value), decimalMark) : keyOf(BLANK)
    default: return keyOf(BLANK)
  }
}

function decimalOf({ amount, exact }: SortKey): Decimal {
  if (exact) return toDecimal(exact)
  if (!Number.isFinite(amount)) return { sign: Math.sign(amount), digits: '1', exponent: Infinity }
  return toDecimal(String(Number.isInteger(amount) ? BigInt(amount) : amount))
}

/** The ascending order of two keys. */
export function compareKeys(a: SortKey, b: SortKey, compareWords: (a: string, b: string) => number): number {
  if (a.kind !== b.kind) return a.kind - b.kind
  if (a.amount !== b.amount) return a.amount < b.amount ? -1 : 1
  const exactly = a.exact === b.exact ? 0 : compareDecimals(decimalOf(a), decimalOf(b))
  return exactly || (a.words === b.words ? 0 : compareWords(a.words, b.words))
}
