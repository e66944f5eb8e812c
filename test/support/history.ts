import { isWebKit } from './engine.ts'

/** WebKit allows a page 100 changes of its history in 10 seconds. No test makes more than 40. */
const RATION = { changes: 60, period: 10_000 }

/** When each was made. The files of a run are frames of one page. */
function changes(): number[] {
  const page: Window & { historyChanges?: number[] } = top!
  page.historyChanges ??= []
  return page.historyChanges
}

export function countHistoryChanges() {
  if (!isWebKit) return
  for (const name of ['pushState', 'replaceState'] as const) {
    const change = history[name].bind(history)
    history[name] = (...args) => {
      changes().push(Date.now())
      change(...args)
    }
  }
}

/** Waits until the browser will allow a test its changes. */
export async function awaitHistoryRation() {
  const wait = (changes().at(-RATION.changes) ?? 0) + RATION.period - Date.now()
  if (wait > 0) await new Promise(resolve => setTimeout(resolve, wait))
}
