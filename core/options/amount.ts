/** The value as a number if it is 0 or more, else the default: a bad option must not poison the arithmetic. */
export function amount(value: unknown, fallback = 0): number {
  const number = Number(value ?? fallback)
  return number >= 0 && number < Infinity ? number : fallback
}
