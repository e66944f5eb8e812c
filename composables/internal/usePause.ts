import { useTimeoutFn } from '@vueuse/core'

/** Gives a function that waits for some milliseconds, or until a signal aborts. It serves one wait at a time. */
export function usePause(): (time: number, signal: AbortSignal) => Promise<void> {
  let duration = 0
  const timer = useTimeoutFn((end: () => void) => end(), () => duration, { immediate: false })

  return (time, signal) => new Promise((resolve) => {
    function end(): void {
      signal.removeEventListener('abort', end)
      timer.stop()
      resolve()
    }
    duration = time
    timer.start(end)
    signal.addEventListener('abort', end)
  })
}
