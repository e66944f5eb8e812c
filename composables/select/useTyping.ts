import { shallowRef } from 'vue'
import type { Ref } from 'vue'
import type { ReadonlyRef } from '../types'

export interface Typing {
  query: Ref<string>
  /** Tells an input that was emptied from one that still shows the label. */
  isTyping: ReadonlyRef<boolean>
  /** While an IME is composing, the query from before it began. */
  settled: ReadonlyRef<string | undefined>
  type: (text: string, isComposing: boolean) => void
  endComposition: () => void
  end: () => void
}

/** What has been typed into the input. */
export function useTyping(): Typing {
  const query = shallowRef('')
  const isTyping = shallowRef(false)
  const settled = shallowRef<string>()

  function endComposition(): void {
    settled.value = undefined
  }

  return {
    query,
    isTyping,
    settled,
    type(text, isComposing) {
      settled.value = isComposing ? settled.value ?? query.value : undefined
      query.value = text
      isTyping.value = true
    },
    endComposition,
    end() {
      query.value = ''
      isTyping.value = false
      endComposition()
    },
  }
}
