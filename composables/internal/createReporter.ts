import { reportIfNew } from './failures'
import type { Failure } from './failures'
import type { Owner } from './owner'

/** Reports what fails in a listener or an observer: once, though it fails again at each scroll or resize. */
export function createReporter(owner: Owner): (error: unknown) => void {
  let last: Failure | undefined
  return (error) => {
    const failure = { error }
    reportIfNew(owner, failure, last)
    last = failure
  }
}
