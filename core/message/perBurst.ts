/**
 * Makes a costly task run once for a burst of calls: until the running code ends, or the focus moves, as it does
 * when a dialog opens.
 */
export function perBurst<T>(task: () => T): () => T {
  let last: { focused: Element | null, found: T } | undefined

  function forget(): void {
    last = undefined
  }

  return () => {
    const focused = document.activeElement
    if (!last) queueMicrotask(forget)
    if (last?.focused !== focused) last = { focused, found: task() }
    return last.found
  }
}
