import { getCurrentInstance, handleError } from 'vue'
import type { ComponentInternalInstance, ErrorCodes } from 'vue'

export type Owner = ComponentInternalInstance | null

let directiveOwner: Owner = null

/** The component on whose behalf a composable is being called: in its `setup()`, or by a directive in its template. */
export function currentOwner(): Owner {
  return directiveOwner ?? getCurrentInstance()
}

/** Vue has no current instance in directive hooks, so they name theirs for as long as they run. */
export function setDirectiveOwner(owner: Owner): void {
  directiveOwner = owner
}

const NATIVE_EVENT_HANDLER = 5 as ErrorCodes

/** Hands an error to Vue's error handling, which logs it when the app has none. */
export function reportError(owner: Owner, error: unknown): void {
  handleError(error, owner, NATIVE_EVENT_HANDLER, false)
}

/** Calls a user's handler, if it is one, so that its failure disturbs nothing else. */
export function callHandler<Args extends unknown[]>(
  owner: Owner,
  handler: ((...args: Args) => unknown) | null | undefined,
  ...args: Args
): void {
  try {
    const result = typeof handler === 'function' && handler(...args)
    if (result instanceof Promise) result.catch(error => reportError(owner, error))
  }
  catch (error) {
    reportError(owner, error)
  }
}
