const jobs = new Set<() => Iterator<void>>()

/**
 * Runs a job in a microtask, in step with the others queued by then: all run to their next `yield` before any goes on.
 * Jobs that yield between writing and reading thereby share their layouts, however many they are.
 */
export function runInStep(job: () => Iterator<void>): void {
  if (!jobs.size) {
    queueMicrotask(() => {
      let running = [...jobs].map(start => start())
      jobs.clear()
      while (running[0]) running = running.filter(steps => !steps.next().done)
    })
  }
  jobs.add(job)
}
