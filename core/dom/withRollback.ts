import { stopAll } from './listen'
import type { Stop } from './listen'

/**
 * Starts something in steps, each of which adds its clean-up to `stops`, and returns the way to run those in order.
 * If a step throws, they run at once and its error is rethrown.
 */
export function withRollback(start: (stops: Stop[]) => void): Stop {
  const stops: Stop[] = []
  try {
    start(stops)
  }
  catch (error) {
    try {
      stopAll(stops)
    }
    catch {
      // The step's error names the cause. A clean-up that fails after it is only a consequence.
    }
    throw error
  }
  return () => stopAll(stops)
}
