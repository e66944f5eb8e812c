type Job = () => Iterator<void>

const jobs = new Set<Job>()

function runAll(): void {
  let running = [...jobs].map(start => start())
  jobs.clear()
  while (running.length > 0) running = running.filter(steps => !steps.next().done)
}

/**
 * Runs a job in a microtask, in step with the others queued by then: all run to their next `yield` before any goes on.
 * Jobs that yield between writing and reading thereby share their layouts, however many they are. None may throw.
 */
export function runInStep(job: Job): void {
  if (jobs.size === 0) queueMicrotask(runAll)
  jobs.add(job)
}

/** Runs a job to its end now, by itself. */
export function runAtOnce(job: Job): void {
  const steps = job()
  let step = steps.next()
  while (!step.done) step = steps.next()
}
