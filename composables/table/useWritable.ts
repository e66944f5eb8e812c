import { customRef, isReactive, isRef, ref, toValue, watch } from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { toJson } from '../../core/table/query'
import type { Guards } from '../internal/useGuards'

interface WritableSource<T> {
  option: () => MaybeRefOrGetter<T> | undefined
  fallback: NoInfer<T>
  /** When a change of the option is taken over. */
  flush?: 'sync' | 'pre'
}

/** Reads and writes the user's own ref, or else one of ours that starts at their value and follows its changes. */
export function useWritable<T>(source: WritableSource<T>, { guard, attempt }: Guards): Ref<T> {
  const { option, fallback, flush = 'sync' } = source
  const theirs = guard(() => {
    const given = option()
    return isRef<T>(given) ? given : undefined
  }, undefined)
  // Once found it stays, since a getter of all the options may make a new ref each time.
  let adopted: Ref<T> | undefined
  function theirRef(): Ref<T> | undefined {
    adopted ??= theirs.value
    return adopted
  }
  // In a new box each time, so that `triggerRef` gets through.
  const given = guard(() => {
    const own = theirRef()
    const value = own ? own.value : toValue(option()) ?? fallback
    // A computed that has never succeeded throws only for its first reader, and then gives nothing.
    return { value: value === undefined ? fallback : value }
  }, { value: fallback })

  const ours = ref(given.value.value) as Ref<T>
  const contentOf = (value: T): string | undefined => theirRef() ? undefined : attempt(() => toJson(ref(value).value))
  let taken = contentOf(ours.value)
  watch(() => given.value.value, (next) => {
    const content = contentOf(next)
    // A getter's fresh copy of the same literal must not undo what has been written since.
    if (isReactive(next) || content !== taken) ours.value = next
    taken = content
  }, { flush })

  return customRef(() => ({
    get: () => theirRef() ? given.value.value : ours.value,
    set(value) {
      const target = theirRef() ?? ours
      attempt(() => {
        target.value = value
      })
    },
  }))
}
