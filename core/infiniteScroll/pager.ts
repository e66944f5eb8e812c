export type InfiniteScrollStatus = 'idle' | 'loading' | 'done' | 'error'

export interface PagerHost {
  /** Loads a page. `false` means that there is no more. */
  load: (page: number, signal: AbortSignal) => unknown
  /** Resolves once what the loader changed is in the DOM. */
  rendered: () => Promise<unknown>
  onStatus: (status: InfiniteScrollStatus, error?: unknown) => void
}

export interface Pager {
  /** Loads the next page, unless one is loading or there is no more. Never rejects. */
  next: () => Promise<void> | undefined
  /** Abandons the running load, which then changes nothing, and goes back to the first page. */
  reset: () => void
}

/** Counts pages and runs their loads, one at a time. */
export function createPager(host: PagerHost): Pager {
  let page = 1
  let controller: AbortController | undefined
  let running: Promise<void> | undefined

  async function run(signal: AbortSignal): Promise<void> {
    let status: InfiniteScrollStatus = 'error'
    let error: unknown
    host.onStatus('loading')
    try {
      status = await host.load(page, signal) === false ? 'done' : 'idle'
    }
    catch (cause) {
      error = cause
    }
    await host.rendered()
    if (signal.aborted) return
    if (status === 'idle') page++
    // A finished list keeps its controller, which bars further loads.
    if (status !== 'done') controller = undefined
    host.onStatus(status, error)
  }

  return {
    next: () => controller ? running : running = run((controller = new AbortController()).signal),
    reset() {
      controller?.abort()
      controller = undefined
      page = 1
      host.onStatus('idle')
    },
  }
}
