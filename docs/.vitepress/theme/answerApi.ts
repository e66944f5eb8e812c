const wait = (ms: number, signal: AbortSignal) => new Promise((resolve, reject) => {
  signal.throwIfAborted()
  signal.addEventListener('abort', () => reject(signal.reason))
  setTimeout(resolve, ms)
})

/** Answers the demos' requests to /api in the browser, as a static site has no server. */
export function answerApi() {
  const fromNetwork = window.fetch
  window.fetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input, location.href)
    if (url.origin !== location.origin || !url.pathname.startsWith('/api/')) return fromNetwork(input, init)

    const request = new Request(input, init)
    const { LATENCY_MS, respond } = await import('../../../playground/api')
    request.signal.throwIfAborted()
    const { status, json } = respond(url, request.method, await request.text())
    await wait(LATENCY_MS, request.signal)
    return Response.json(json, { status })
  }
}
