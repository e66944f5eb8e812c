import { getCurrentInstance, onMounted, onScopeDispose, queuePostFlushCb, ReactiveEffect } from 'vue'
import type { Stop } from '../../core/dom/listen'

/**
 * Runs `sync` once the DOM is there, and again after each render that follows a change to what it read.
 * Never runs on a server. A bare effect, since a watcher costs about a third of an element's mount time.
 */
export function useBehaviour(sync: () => void, dispose: Stop): Stop {
  const effect = new ReactiveEffect(sync)
  let isStopped = false

  const run = (): void => {
    if (!isStopped) effect.run()
  }
  const stop = (): void => {
    if (isStopped) return
    isStopped = true
    effect.stop()
    dispose()
  }

  effect.scheduler = () => queuePostFlushCb(run)
  if (getCurrentInstance()?.isMounted === false) onMounted(run)
  else run()
  // `true`: with no scope there is no warning, and the caller stops it.
  onScopeDispose(stop, true)
  return stop
}
