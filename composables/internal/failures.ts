import { reportError } from './owner'
import type { Owner } from './owner'

export interface Failure {
  error: unknown
}

/** A getter that goes on failing throws a new error each time, with the same words. */
export function isSameFailure(a: Failure, b: Failure | undefined): boolean {
  if (a.error instanceof Error && b?.error instanceof Error) return a.error.message === b.error.message
  return !!b && a.error === b.error
}

/** Reports a failure, unless it only repeats the last. */
export function reportIfNew(owner: Owner, failure: Failure, last: Failure | undefined): void {
  if (!isSameFailure(failure, last)) reportError(owner, failure.error)
}
