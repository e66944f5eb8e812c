import { effect, getCurrentInstance, getCurrentScope, onMounted, onScopeDispose, queuePostFlushCb } from 'vue'
import type { ReactiveEffectRunner } from 'vue'
import type { Stop } from '../../core/listen'

/**
 * Runs `sync` once the DOM is there, and again after each render that follows a change to what it read.
 * Never runs on a server. A bare effect, since a watcher costs about a third of an element's mount time.
 */
export function useBehaviour(sync: () => void, dispose: Stop): Stop {
  let runner: ReactiveEffectRunner | undefined
  let isStopped = false

  const run = (): void => {
    if (isStopped) return
    if (runner) runner()
    else runner = effect(sync, { scheduler: () => queuePostFlushCb(run) })
  }
  const stop = (): void => {
    if (isStopped) return
    isStopped = true
    runner?.effect.stop()
    dispose()
  }

  if (getCurrentInstance()?.isMounted === false) onMounted(run)
  else run()
  if (getCurrentScope()) onScopeDispose(stop)
  return stop
}
