import { guarded } from '../dom/guarded'

export interface OpenState {
  isOpen: () => boolean
  /** Milliseconds to wait before opening, or before closing. */
  delay: (open: boolean) => number
  /** Whether there is still a reference to open at, once the delay is over. */
  canOpen: () => boolean
  change: (open: boolean) => void
  onError: (error: unknown) => void
}

export interface OpenRequests {
  /** Opens or closes at once. */
  set: (open: boolean) => void
  /** Opens or closes after the delay. */
  request: (open: boolean) => void
  cancel: () => void
  cancelOpening: () => void
  /** Refuses to open for the rest of the task, so that the focus can return from a closing popup. */
  pause: () => void
}

/** Holds a request to open or close a popper until its delay is over. */
export function createRequests({ isOpen, delay, canOpen, change, onError }: OpenState): OpenRequests {
  let state: 'idle' | 'opening' | 'closing' | 'paused' = 'idle'
  let timer: ReturnType<typeof setTimeout> | undefined

  function cancel(): void {
    if (state !== 'idle') clearTimeout(timer)
    state = 'idle'
  }

  function wait(next: typeof state, time: number, then: () => void): void {
    cancel()
    state = next
    timer = setTimeout(guarded(then, onError), time)
  }

  function set(open: boolean): void {
    if (open || state !== 'paused') cancel()
    if (open !== isOpen()) change(open)
  }

  function request(open: boolean): void {
    const wanted = open ? 'opening' : 'closing'
    if (state === wanted || (open && state === 'paused')) return
    if (open === isOpen() || delay(open) === 0) set(open)
    else wait(wanted, delay(open), () => set(open && canOpen()))
  }

  return {
    set,
    request,
    cancel,
    cancelOpening() {
      if (state === 'opening') cancel()
    },
    pause: () => wait('paused', 0, cancel),
  }
}
