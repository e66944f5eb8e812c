import { customRef, isReactive, isReadonly, isRef, ref, toValue, triggerRef, watch } from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { toJson } from '../../core/data/toJson'
import type { Guards } from '../internal/useGuards'
import { isPlainRef, useLateWrite } from '../internal/useLateWrite'

/** A piece of the table's state, which may live elsewhere. */
export interface Writable<T> {
  /** The value that has landed, which the rows go by. */
  read: () => T
  /** The same, or the one that is on its way. */
  latest: () => T
  write: (value: T) => void
  /** Tells of an edit that was made in place, to the raw value of a plain ref. */
  touch: () => void
  /** The option's value, which for a getter is not what was written since. */
  given: () => T
  /** Drops what was written over a getter's value. */
  revert: () => void
  /** Whether a write goes to a setter of the user's, and may land later. */
  isRemote: () => boolean
  /** Whether the value is worked out from something else, such as a URL. */
  isDerived: () => boolean
}

/** A ref for the user, which unlike a computed asks again at each read. */
export function toPublicRef<T>(get: () => T, set: (value: T) => void): Ref<T> {
  return customRef(() => ({ get, set }))
}

/** Reads and writes the user's own ref, or else one of ours that starts at their value and follows its changes. */
export function useWritable<T>(
  option: () => MaybeRefOrGetter<T> | undefined,
  fallback: NoInfer<T>,
  { guard, attempt }: Guards,
): Writable<T> {
  const source = guard(option, undefined)
  // Once found it stays, since a getter of all the options may make a new ref each time.
  let adopted: Ref<T> | undefined
  function theirRef(): Ref<T> | undefined {
    adopted ??= isRef<T>(source.value) && !isReadonly(source.value) ? source.value : undefined
    return adopted
  }
  // In a new box each time, so that `triggerRef` gets through.
  const box = guard(() => ({ value: toValue(theirRef() ?? source.value) ?? fallback }), { value: fallback })
  const given = (): T => box.value.value

  const ours = ref(given()) as Ref<T>
  const contentOf = (value: T): string | undefined => attempt(() => toJson(ref(value).value))
  let taken = theirRef() ? undefined : contentOf(ours.value)
  watch(() => theirRef() ? fallback : given(), (next) => {
    const content = contentOf(next)
    // A getter's fresh copy of the same literal must not undo what has been written since.
    if (isReactive(next) || isRef(source.value) || content !== taken) ours.value = next
    taken = content
  }, { flush: 'sync' })

  const read = (): T => theirRef() ? given() : ours.value
  const late = useLateWrite(read)
  const isRemote = (): boolean => !isPlainRef(theirRef() ?? ours)

  return {
    read,
    latest: late.latest,
    write: value => attempt(() => late.write(theirRef() ?? ours, value)),
    touch: () => triggerRef(theirRef() ?? ours),
    given,
    revert() {
      ours.value = given()
    },
    isRemote,
    isDerived: () => isRemote() || typeof source.value === 'function' || isReadonly(source.value),
  }
}
