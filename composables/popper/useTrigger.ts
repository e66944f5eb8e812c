import { computed, onDeactivated, watch } from 'vue'
import { matches } from '../../core/dom/findElement'
import { activeElementOf } from '../../core/dom/focus'
import { amount } from '../../core/options/amount'
import { isFollowing } from '../../core/popper/createPopper'
import type { Status } from '../../core/popper/createPopper'
import { watchHover } from '../../core/popper/hover'
import { listenToReference } from '../../core/popper/triggers'
import type { PopperTrigger } from '../../core/popper/triggers'
import { currentOwner } from '../internal/owner'
import { portalsOf } from '../internal/portals'
import type { ReadonlyRef } from '../types'
import { useAttachment } from './useAttachment'
import { useNesting } from './useNesting'
import { useOpenRequests } from './useOpenRequests'
import type { OpenState } from './useOpenRequests'

interface TriggerOptions extends Omit<OpenState, 'delay'> {
  status: ReadonlyRef<Status>
  trigger: ReadonlyRef<PopperTrigger>
  openDelay: () => number | undefined
  closeDelay: () => number | undefined
}

/** Long enough to cut a corner on the way to the popup. */
const HOVER_CLOSE_DELAY = 150

/** Decides when a popper opens and closes. Returns the function that does so at once. */
export function useTrigger(options: TriggerOptions): (open: boolean) => void {
  const { reference, popup, status, isOpen, trigger, openDelay, closeDelay } = options
  const owner = currentOwner()
  const { set, request, cancel, cancelOpening } = useOpenRequests({ ...options, delay })
  const { openCount, isOuterClipped } = useNesting(isOpen, status)
  const hoverPopup = computed(() => isOpen.value && trigger.value === 'hover' ? popup.value : undefined)
  let isOnReference = false
  let isPointerAway = false

  function delay(open: boolean): number {
    return open ? amount(openDelay()) : amount(closeDelay(), trigger.value === 'hover' ? HOVER_CLOSE_DELAY : 0)
  }

  /** Someone who is typing in the popup, or has come by keyboard, does not lose it to a nudge of the mouse. */
  function hasKeyboard(): boolean {
    const active = reference.value && activeElementOf(reference.value.ownerDocument)
    if (!active || !matches(active, ':focus-visible')) return false
    return [reference, popup].some(el => el.value?.matches(':focus-within'))
  }

  function closeIfLeft(): void {
    if (isPointerAway && openCount.value === 0 && !hasKeyboard()) request(false)
  }

  useAttachment([reference, trigger], 'sync', () => {
    if (!reference.value) return
    const stop = listenToReference(reference.value, trigger.value, {
      request,
      set,
      isOpen: () => isOpen.value,
      popup: () => popup.value,
      cancel: cancelOpening,
      point(isOver) {
        isOnReference = isOver
      },
    })
    return () => {
      stop()
      cancel()
    }
  })

  useAttachment([reference, hoverPopup], 'post', () => {
    isPointerAway = false
    if (!reference.value || !hoverPopup.value) return
    return watchHover(reference.value, hoverPopup.value, {
      portals: portalsOf(owner, hoverPopup.value),
      startsOver: isOnReference,
      onChange(isOver) {
        isPointerAway = !isOver
        if (isOver) cancel()
        else closeIfLeft()
      },
    })
  })

  watch(openCount, closeIfLeft)
  watch([status, isOuterClipped], ([now], [before]) => {
    // One that opens before its reference is displayed waits for it.
    const hasLostReference = now === 'adrift' && isFollowing(before)
    if (hasLostReference || isOuterClipped.value) set(false)
  })
  onDeactivated(() => set(false))
  return set
}
