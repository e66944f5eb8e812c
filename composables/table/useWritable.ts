import { isReactive, isRef, ref, toValue, watch } from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { toJson } from '../../core/table/query'

/** The user's own ref, or one of ours that starts at their value and follows its changes. */
export function useWritable<T>(
  option: () => MaybeRefOrGetter<T> | undefined,
  fallback: NoInfer<T>,
  flush: 'sync' | 'pre' = 'sync',
): Ref<T> {
  const first = option()
  if (isRef(first)) return first as Ref<T>
  const read = (): T => toValue(option()) ?? fallback
  const state = ref(read()) as Ref<T>
  let taken = toJson(state.value)
  watch(read, (next) => {
    const content = toJson(ref(next).value)
    // A getter's fresh copy of the same literal must not undo what has been written since.
    if (isReactive(next) || content !== taken) state.value = next
    taken = content
  }, { flush })
  return state
}
