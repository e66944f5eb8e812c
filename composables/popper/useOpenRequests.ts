import { useTimeoutFn } from '@vueuse/core'
import { watch } from 'vue'
import { isDisplayed } from '../../core/dom/visibility'
import { callHandler, currentOwner } from '../internal/owner'
import type { ReadonlyRef } from '../types'

export interface OpenState {
  reference: ReadonlyRef<HTMLElement | undefined>
  popup: ReadonlyRef<HTMLElement | undefined>
  isOpen: ReadonlyRef<boolean>
  /** Milliseconds to wait before opening, or before closing. */
  delay: (open: boolean) => number
  change: (open: boolean) => void
}

export interface OpenRequests {
  /** Opens or closes at once. */
  set: (open: boolean) => void
  /** Opens or closes after the delay. */
  request: (open: boolean) => void
  cancel: () => void
  cancelOpening: () => void
}

/** Holds a request to open or close a popper until its delay is over. */
export function useOpenRequests({ reference, popup, isOpen, delay, change }: OpenState): OpenRequests {
  const owner = currentOwner()
  let waiting: 'none' | 'opening' | 'closing' = 'none'
  const timer = useTimeoutFn(() => callHandler(owner, grant), () => delay(waiting === 'opening'), { immediate: false })
  // The focus that returns to the reference from a closing popup must not open it again.
  const focusReturn = useTimeoutFn(() => {}, 0, { immediate: false })

  function cancel(): void {
    timer.stop()
    waiting = 'none'
  }

  function cancelOpening(): void {
    if (waiting === 'opening') cancel()
  }

  function set(open: boolean): void {
    cancel()
    if (open !== isOpen.value) change(open)
  }

  function grant(): void {
    set(waiting === 'opening' && !!reference.value && isDisplayed(reference.value))
  }

  function request(open: boolean): void {
    const wanted = open ? 'opening' : 'closing'
    if (wanted === waiting || (open && focusReturn.isPending.value)) return
    if (open === isOpen.value || delay(open) === 0) return set(open)
    waiting = wanted
    timer.start()
  }

  watch(isOpen, (open) => {
    cancel()
    if (!open && popup.value?.matches(':focus-within')) focusReturn.start()
    else focusReturn.stop()
  })

  return { set, request, cancel, cancelOpening }
}
