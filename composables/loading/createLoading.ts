import { useTimeoutFn } from '@vueuse/core'
import { shallowRef } from 'vue'
import type { AppContext } from 'vue'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { reportError } from '../internal/owner'
import type { Owner } from '../internal/owner'
import type { ReadonlyRef } from '../types'
import { lookOf } from './look'
import { shareMask } from './shareMask'
import type { MaskShare } from './shareMask'
import type { LoadingOptions } from './types'

export interface LoadingRequest {
  elements: Element[]
  isOn: boolean
  options: LoadingOptions
}

export interface Loading {
  isVisible: ReadonlyRef<boolean>
  /** Starts, changes or ends the loading of elements. An end waits for `minDuration`, unless there are none. */
  update: (request: LoadingRequest) => void
  /** Ends it once `minDuration` is over. Never throws. */
  finish: Stop
  /** Ends it at once, with no leave transition. */
  release: Stop
}

/** `delayed` blocks unseen, `held` shows for its least duration, and `shown` may end at any time. */
type Phase = 'idle' | 'delayed' | 'held' | 'shown'

/** One caller's loading, with its own delay and least duration. Its timer ends with the current scope. */
export function createLoading(owner: Owner, context: AppContext | undefined): Loading {
  const isVisible = shallowRef(false)
  let phase: Phase = 'idle'
  let request: LoadingRequest = { elements: [], isOn: false, options: {} }
  const shares = new Map<Element, MaskShare>()
  /** Those that have ended, and whose masks may still be fading. */
  const ended: MaskShare[] = []
  let wait = 0

  const timer = useTimeoutFn(() => {
    // Work that has ended meanwhile has released the mask, and stopped this timer.
    enter(phase === 'delayed' ? 'held' : 'shown')
    updateOrRelease(request)
  }, () => wait, { immediate: false })

  function enter(next: Exclude<Phase, 'idle'>): void {
    phase = next
    if (next === 'shown') return
    wait = request.options[next === 'delayed' ? 'delay' : 'minDuration'] ?? 0
    if (wait > 0) timer.start()
    else enter(next === 'delayed' ? 'held' : 'shown')
  }

  function rest(): void {
    phase = 'idle'
    timer.stop()
    isVisible.value = false
  }

  function release(): void {
    const all = [...shares.values(), ...ended.splice(0)]
    shares.clear()
    rest()
    stopAll(all.map(share => share.release))
  }

  function end(): void {
    if (shares.size === 0) return
    ended.splice(0, Infinity, ...shares.values())
    shares.clear()
    rest()
    stopAll(ended.map(share => share.end))
  }

  function cover({ elements, options }: LoadingRequest): void {
    const look = lookOf(options, context)
    if (phase === 'idle') enter('delayed')
    const isShown = phase !== 'delayed'
    for (const el of elements) {
      const share = shares.get(el) ?? shareMask(el, look.label, options.body)
      shares.set(el, share)
      share.ask({ look: isShown ? look : undefined, block: options.block ?? true, lock: options.lock })
    }
    isVisible.value = isShown
  }

  function update(next: LoadingRequest): void {
    request = next
    for (const [el, share] of shares) {
      if (next.elements.includes(el)) continue
      shares.delete(el)
      share.release()
    }
    if (shares.size === 0) rest()
    if (next.isOn && next.elements.length > 0) cover(next)
    else if (phase !== 'held') end()
  }

  function updateOrRelease(next: LoadingRequest): void {
    try {
      update(next)
    }
    catch (error) {
      reportError(owner, error)
      release()
    }
  }

  return { isVisible, update, release, finish: () => updateOrRelease({ ...request, isOn: false }) }
}
