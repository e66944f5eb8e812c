import { check } from '../../core/options/misuse'

const isCount = (value: unknown): boolean => Number.isInteger(Number(value)) && Number(value) >= 1

/** A `<select>` or a route gives text, and an emptied field gives nothing. */
export function countOf(name: string, value: unknown, fallback: number): number {
  if (process.env.NODE_ENV !== 'production') {
    check('table', name, value, { test: isCount, expected: 'a whole number, 1 or more' })
  }
  return Number(value) >= 1 ? Math.floor(Number(value)) : fallback
}
