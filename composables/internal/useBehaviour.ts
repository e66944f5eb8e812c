import { tryOnScopeDispose } from '@vueuse/core'
import { onMounted } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { afterRender } from './afterRender'
import { reportIfNew } from './failures'
import type { Failure } from './failures'
import { followFailed } from './followFailed'
import { callHandler, currentOwner } from './owner'
import { currentComponent, track } from './vueTree'
import type { Tracked } from './vueTree'

export interface CleanUp {
  /** Takes back all that `sync` did to the page: when it has thrown, and at the end. `sync` may run again later. */
  undo?: Stop
  /** What only the end does, after `undo`. */
  end?: Stop
}

/**
 * Runs `sync` once the DOM is there, and again after each render that follows a change to what it read. If it throws,
 * the error is reported once and the behaviour is off until a later run succeeds. A server's components never run it.
 */
export function useBehaviour(sync: () => void, { undo, end }: CleanUp = {}): Stop {
  const owner = currentOwner()
  let tracked: Tracked | undefined
  let failure: Failure | undefined
  let isStopped = false

  /** Reads all that `sync` reads, and leaves nothing behind. */
  function rehearse(): void {
    try {
      sync()
    }
    finally {
      callHandler(owner, undo)
    }
  }

  function attempt(): void {
    const last = failure
    failure = undefined
    try {
      sync()
    }
    catch (error) {
      failure = { error }
      callHandler(owner, undo)
      followFailed(rehearse)
      reportIfNew(owner, failure, last)
    }
  }

  function run(): void {
    if (isStopped) return
    if (tracked) tracked.run()
    else tracked = track(attempt, () => afterRender(run))
    // Its first run may have ended it.
    if (isStopped) tracked.stop()
  }

  function stop(): void {
    if (isStopped) return
    isStopped = true
    tracked?.stop()
    callHandler(owner, undo)
    callHandler(owner, end)
  }

  if (currentComponent()?.isMounted === false) onMounted(run)
  else run()
  tryOnScopeDispose(stop)
  return stop
}
