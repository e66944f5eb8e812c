export type InfiniteScrollStatus = 'idle' | 'loading' | 'done' | 'error'

export interface PagerState {
  status: InfiniteScrollStatus
  /** What the load threw, with the status `error`. */
  error?: unknown
}

export interface PagerHost {
  /** Loads a page. `false` means that there is no more. */
  load: (page: number, signal: AbortSignal) => unknown
  /** Asked as the first page is loaded. */
  startPage: () => number
  /** Resolves once what the loader changed is in the DOM. */
  rendered: () => Promise<unknown>
  onState: (state: PagerState) => void
}

export interface Pager {
  status: () => InfiniteScrollStatus
  /** Loads the next page, unless one is loading or there is no more. Never rejects. */
  next: () => Promise<void> | undefined
  /** Abandons the running load, which then changes nothing, and goes back to the first page. */
  reset: () => void
}

/** Counts pages and runs their loads, one at a time. */
export function createPager(host: PagerHost): Pager {
  let status: InfiniteScrollStatus = 'idle'
  /** Undefined until a load has succeeded. */
  let nextPage: number | undefined
  let controller: AbortController | undefined
  let running: Promise<void> | undefined

  function enter(state: PagerState): void {
    status = state.status
    host.onState(state)
  }

  async function run(signal: AbortSignal): Promise<void> {
    enter({ status: 'loading' })
    let page = nextPage ?? 0
    let outcome: PagerState
    try {
      page = nextPage ?? host.startPage()
      const result = await host.load(page, signal)
      outcome = { status: result === false ? 'done' : 'idle' }
    }
    catch (error) {
      outcome = { status: 'error', error }
    }
    await host.rendered()
    if (signal.aborted) return
    if (outcome.status === 'idle') nextPage = page + 1
    // What the last load left running is still aborted by a reset.
    if (outcome.status !== 'done') controller = undefined
    enter(outcome)
  }

  return {
    status: () => status,
    next() {
      if (status === 'idle' || status === 'error') {
        controller = new AbortController()
        running = run(controller.signal)
      }
      return running
    },
    reset() {
      controller?.abort()
      controller = undefined
      nextPage = undefined
      enter({ status: 'idle' })
    },
  }
}
