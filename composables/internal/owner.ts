import { currentComponent, handOverError } from './vueTree'
import type { Owner } from './vueTree'

export type { Owner }

let directiveOwner: Owner = null

/** The component on whose behalf a composable is being called: in its `setup()`, or by a directive in its template. */
export function currentOwner(): Owner {
  return directiveOwner ?? currentComponent()
}

/** Vue has no current component in directive hooks, so they name theirs for as long as a task runs. */
export function runAsOwner(owner: Owner, task: () => void): void {
  const outer = directiveOwner
  directiveOwner = owner
  try {
    task()
  }
  finally {
    directiveOwner = outer
  }
}

/** Hands an error to Vue's error handling, which logs it when the app has none. Never throws. */
export function reportError(owner: Owner, error: unknown): void {
  try {
    handOverError(owner, error)
  }
  catch (unhandled) {
    // The app's own handler has failed, or it has asked Vue to rethrow.
    console.error(unhandled)
  }
}

/** Calls a function, if it is one, so that its failure or rejection is reported and disturbs nothing else. */
export function callHandler<Args extends unknown[]>(
  owner: Owner,
  handler: ((...args: Args) => unknown) | null | undefined,
  ...args: Args
): void {
  if (typeof handler !== 'function') return
  try {
    const result = handler(...args)
    if (result instanceof Promise) result.catch(error => reportError(owner, error))
  }
  catch (error) {
    reportError(owner, error)
  }
}
