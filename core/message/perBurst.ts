/**
 * Makes a search of the page run once for a burst of calls: until the running code ends, or the focus moves, as it does
 * when a dialog opens.
 */
export function perBurst<T>(search: () => T): () => T {
  let last: [focused: Element | null, found: T] | undefined
  return () => {
    if (!last) queueMicrotask(() => last = undefined)
    if (last?.[0] !== document.activeElement) last = [document.activeElement, search()]
    return last[1]
  }
}
