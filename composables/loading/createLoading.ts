import { useTimeoutFn } from '@vueuse/core'
import { shallowRef } from 'vue'
import type { AppContext } from 'vue'
import type { Stop } from '../../core/dom/listen'
import { lockScroll } from '../../core/stack/modal/scrollLock'
import { reportError } from '../internal/owner'
import type { Owner } from '../internal/owner'
import type { ReadonlyRef } from '../types'
import { lookOf } from './look'
import { shareMask } from './shareMask'
import type { MaskShare } from './shareMask'
import type { LoadingOptions } from './types'

export interface LoadingRequest {
  el: Element | undefined
  isOn: boolean
  options: LoadingOptions
}

export interface Loading {
  isVisible: ReadonlyRef<boolean>
  /** Starts, changes or ends the loading of an element. An end waits for `minDuration`, unless there is no element. */
  update: (request: LoadingRequest) => void
  /** Ends it once `minDuration` is over. Never throws. */
  finish: Stop
  /** Ends it at once. */
  release: Stop
}

/** `delayed` blocks unseen, `held` shows for its least duration, and `shown` may end at any time. */
type Phase = 'idle' | 'delayed' | 'held' | 'shown'

/** One caller's loading, with its own delay and least duration. Its timer ends with the current scope. */
export function createLoading(owner: Owner, context: AppContext | undefined): Loading {
  const isVisible = shallowRef(false)
  let phase: Phase = 'idle'
  let request: LoadingRequest = { el: undefined, isOn: false, options: {} }
  let share: MaskShare | undefined
  let unlock: Stop | undefined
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

  function setLock(doc: Document | undefined): void {
    if (doc) {
      unlock ??= lockScroll(doc)
      return
    }
    unlock?.()
    unlock = undefined
  }

  function release(): void {
    const last = share
    share = undefined
    phase = 'idle'
    timer.stop()
    isVisible.value = false
    setLock(undefined)
    last?.release()
  }

  function cover(el: Element, options: LoadingOptions): void {
    const look = lookOf(options, context)
    share ??= shareMask(el, look.label, options.body)
    if (phase === 'idle') enter('delayed')
    if (phase === 'delayed') return
    share.show(look)
    isVisible.value = true
  }

  function update(next: LoadingRequest): void {
    request = next
    const { el, isOn, options } = next
    if (share && (el !== share.el || !isOn && phase !== 'held')) release()
    if (el && isOn) cover(el, options)
    setLock(options.lock ? share?.el.ownerDocument : undefined)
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
