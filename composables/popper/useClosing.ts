import { computed, onDeactivated, watch } from 'vue'
import { matches } from '../../core/dom/findElement'
import { activeElementOf } from '../../core/dom/focus'
import { isFollowing } from '../../core/popper/createPopper'
import type { Status } from '../../core/popper/createPopper'
import { watchHover } from '../../core/popper/hover'
import { watchMenu } from '../../core/popper/rivals'
import { currentOwner } from '../internal/owner'
import { portalsOf } from '../internal/portals'
import type { ReadonlyRef } from '../types'
import { useAttachment } from './useAttachment'
import { useNesting } from './useNesting'
import type { PopperState } from './usePopperState'

/** Closes a popper when the mouse leaves it, or its reference goes or opens a menu. The stack does the rest. */
export function useClosing(
  state: PopperState,
  popup: ReadonlyRef<HTMLElement | undefined>,
  status: ReadonlyRef<Status>,
): void {
  const { reference, requests, onError } = state
  const owner = currentOwner()
  const isOpen = computed(state.isOpen)
  const { openCount, isOuterClipped } = useNesting(isOpen, status)
  const hoverPopup = computed(() => isOpen.value && state.trigger() === 'hover' ? popup.value : undefined)
  const close = (): void => requests.set(false)
  let isPointerAway = false

  /** Someone who is typing in the popup, or has come by keyboard, does not lose it to a nudge of the mouse. */
  function hasKeyboard(): boolean {
    const active = reference.value && activeElementOf(reference.value.ownerDocument)
    if (!active || !matches(active, ':focus-visible')) return false
    return [reference, popup].some(el => el.value?.matches(':focus-within'))
  }

  function closeIfLeft(): void {
    if (isPointerAway && openCount.value === 0 && !hasKeyboard()) requests.request(false)
  }

  useAttachment([reference, hoverPopup], () => {
    isPointerAway = false
    if (!reference.value || !hoverPopup.value) return
    return watchHover(reference.value, hoverPopup.value, {
      portals: portalsOf(owner, hoverPopup.value),
      startsOver: state.isMouseOnReference,
      onError,
      onChange(isOver) {
        isPointerAway = !isOver
        if (isOver) requests.cancel()
        else closeIfLeft()
      },
    })
  })

  useAttachment([reference, hoverPopup, state.role], () => {
    const isTooltip = hoverPopup.value && state.role() === 'tooltip'
    if (reference.value && isTooltip) return watchMenu(reference.value, close, onError)
  })

  watch(isOpen, (open) => {
    if (!open && popup.value?.matches(':focus-within')) requests.pause()
    else requests.cancel()
  })
  watch(openCount, closeIfLeft)
  watch([status, isOuterClipped], ([now], [before]) => {
    // One that opens before its reference is displayed waits for it.
    const hasLostReference = now === 'adrift' && isFollowing(before)
    if (hasLostReference || isOuterClipped.value) close()
  })
  watch(() => state.props.disabled, (disabled) => {
    if (disabled && state.isWanted()) state.change(false)
  })
  onDeactivated(close)
}
