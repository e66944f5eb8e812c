import { tryOnScopeDispose } from '@vueuse/core'
import { computed, shallowRef, triggerRef } from 'vue'
import type { ReadonlyRef } from '../types'
import { afterRender } from './afterRender'
import { reportIfNew } from './failures'
import type { Failure } from './failures'
import { followFailed } from './followFailed'
import { currentOwner } from './owner'
import { track } from './vueTree'
import type { Tracked } from './vueTree'

/**
 * A computed of the user's options that never throws, for those that are read outside `useBehaviour`: by a render, a
 * watcher or a listener. While `read` fails, the value is the fallback's, which is given the last good one.
 * The error is reported once, after the render: a getter may well fail in a component that this render removes.
 */
export function useGuarded<T>(read: () => T, fallback: (last: T | undefined) => T): ReadonlyRef<T> {
  const owner = currentOwner()
  const changes = shallowRef()
  let tracked: Tracked | undefined
  let value: T
  let lastGood: T | undefined
  let failure: Failure | undefined
  let reported: Failure | undefined
  let isStale = true
  let isStopped = false

  function report(): void {
    if (failure && !isStopped) reportIfNew(owner, failure, reported)
    reported = failure
  }

  function attempt(): void {
    try {
      value = read()
      lastGood = value
      failure = undefined
      reported = undefined
    }
    catch (error) {
      value = fallback(lastGood)
      failure = { error }
      followFailed(read)
      if (globalThis.document) afterRender(report)
      else report()
    }
  }

  function expire(): void {
    if (isStale) return
    isStale = true
    triggerRef(changes)
  }

  function refresh(): void {
    isStale = false
    if (tracked) tracked.run()
    else tracked = track(attempt, expire)
  }

  tryOnScopeDispose(() => {
    isStopped = true
    tracked?.stop()
    triggerRef(changes)
  })

  return computed(() => {
    void changes.value
    // Nothing would end the tracking: a server does not stop its components' scopes.
    if (isStopped || !globalThis.document) attempt()
    else if (isStale) refresh()
    return value
  })
}
