/** Whether a key belongs to an input method. Safari ends the composition first, and tells only by the code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229
}
