/** JSON that also tells sets, maps and big integers apart. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) =>
    each instanceof Set || each instanceof Map ? [...each] : typeof each === 'bigint' ? String(each) : each)
}
