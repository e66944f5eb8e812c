import { noop, tryOnScopeDispose } from '@vueuse/core'
import { watch } from 'vue'
import type { ReadonlyRef } from '../types'
import { afterRender } from './afterRender'
import { isSameFailure } from './failures'
import type { Failure } from './failures'
import { followFailed } from './followFailed'
import { currentOwner, reportError } from './owner'
import { useGuarded } from './useGuarded'

export interface Guards {
  /** A computed that may run the user's code. While that fails it keeps its last good value, or else has `initial`. */
  guard: <T>(read: () => T, initial: NoInfer<T>) => ReadonlyRef<T>
  /** Runs a task that may call the user's code, from a listener or a method. Gives nothing if it fails. */
  attempt: <T>(task: () => T) => T | undefined
}

/**
 * For state that is too costly to derive from one `useGuarded`, such as sorted rows. Each part follows only what it
 * reads, and a failure that several parts meet is still reported once.
 */
export function useGuards(): Guards {
  const owner = currentOwner()
  /** The failures that last, by the function that met them. */
  const lasting = new Map<unknown, Failure>()
  const unreported: Failure[] = []
  let isStopped = false

  tryOnScopeDispose(() => {
    isStopped = true
  })

  function report(): void {
    for (const { error } of unreported.splice(0)) if (!isStopped) reportError(owner, error)
  }

  function note(failure: Failure): void {
    if ([...lasting.values(), ...unreported].some(known => isSameFailure(failure, known))) return
    unreported.push(failure)
    // The render may remove the component, and with it the reason to complain.
    if (globalThis.document) afterRender(report)
    else report()
  }

  function guard<T>(read: () => T, initial: T): ReadonlyRef<T> {
    let value = initial
    const guarded = useGuarded(() => {
      try {
        value = read()
        lasting.delete(read)
      }
      catch (error) {
        note({ error })
        lasting.set(read, { error })
        followFailed(read)
      }
      return value
    }, () => value)
    // Kept fresh, so that a failure and its end are noticed even while nothing shows the value.
    watch(guarded, noop)
    return guarded
  }

  function attempt<T>(task: () => T): T | undefined {
    try {
      return task()
    }
    catch (error) {
      note({ error })
    }
  }

  return { guard, attempt }
}
