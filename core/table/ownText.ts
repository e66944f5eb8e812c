/** What a value says of itself. A plain object says nothing. */
export function ownText(value: unknown): string | undefined {
  return value?.toString && value.toString !== Object.prototype.toString ? String(value) : undefined
}
