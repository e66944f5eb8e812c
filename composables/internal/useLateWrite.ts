import { useTimeoutFn } from '@vueuse/core'
import { shallowRef, toRef, triggerRef } from 'vue'
import type { Ref } from 'vue'

let plainKinds: unknown[] | undefined

/** Whether a ref only holds its value, unlike a computed or a model, whose setter may send it to a URL or a parent. */
export function isPlainRef(given: Ref<unknown>): boolean {
  plainKinds ??= [shallowRef(), toRef({ key: 0 }, 'key')].map(plain => plain.constructor)
  return plainKinds.includes(given.constructor)
}

export interface LateWrite<T> {
  /** The value to build the next write on: the last that was written, until it lands or this task has ended. */
  latest: () => T
  /** Throws if the setter does. */
  write: (target: Ref<T>, value: T) => void
}

/** Keeps two writes in a row from losing the first, where a write lands a tick later. */
export function useLateWrite<T>(read: () => T): LateWrite<T> {
  const expiries = shallowRef()
  let sent: { value: T, before: T, wasRead?: boolean } | undefined

  const timer = useTimeoutFn(() => {
    const wasBelieved = sent?.wasRead && Object.is(sent.before, read())
    sent = undefined
    if (wasBelieved) triggerRef(expiries)
  }, 0, { immediate: false })

  return {
    latest() {
      void expiries.value
      const landed = read()
      if (!sent || !Object.is(sent.before, landed)) return landed
      sent.wasRead = true
      return sent.value
    },
    write(target, value) {
      const before = read()
      target.value = value
      const hasLanded = !Object.is(before, read()) || isPlainRef(target)
      sent = hasLanded ? undefined : { ...sent, value, before }
      if (sent) timer.start()
    },
  }
}
