import { computed } from 'vue'

type Outcome<T> = { value: T } | { error: unknown }

/**
 * For costly work inside a guard, which runs again when anything upstream may have changed. This runs only when what it
 * read has changed, and a result that `isSame` is no change. Unlike a computed, it throws to each of its readers.
 */
export function useCached<T>(read: () => T, isSame: (next: T, last: T) => boolean = Object.is): () => T {
  const outcome = computed<Outcome<T>>((last) => {
    try {
      const value = read()
      return last && 'value' in last && isSame(value, last.value) ? last : { value }
    }
    catch (error) {
      return { error }
    }
  })
  return () => {
    if ('error' in outcome.value) throw outcome.value.error
    return outcome.value.value
  }
}
