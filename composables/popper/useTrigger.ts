import { inject, onDeactivated, onScopeDispose, provide, shallowRef, watch } from 'vue'
import type { InjectionKey, Ref } from 'vue'
import { amount } from '../../core/options/amount'
import { matches } from '../../core/dom/findElement'
import { activeElementOf } from '../../core/dom/focus'
import { isDisplayed } from '../../core/dom/visibility'
import type { Status } from '../../core/popper/createPopper'
import { watchHover } from '../../core/popper/hover'
import { listenToReference } from '../../core/popper/triggers'
import type { PopperTrigger } from '../../core/popper/triggers'
import type { ReadonlyRef } from '../types'
import { currentOwner } from '../internal/owner'
import { portalFinder } from '../internal/vueTree'

interface TriggerOptions {
  reference: ReadonlyRef<HTMLElement | undefined>
  popup: ReadonlyRef<HTMLElement | undefined>
  status: ReadonlyRef<Status>
  isOpen: ReadonlyRef<boolean>
  trigger: () => PopperTrigger
  openDelay: () => number | undefined
  closeDelay: () => number | undefined
  change: (open: boolean) => void
}

/** What a popper offers those inside it: a count of the open ones, and its own status. */
const outerKey: InjectionKey<{ holds: Ref<number>, status: ReadonlyRef<Status> }> = /* @__PURE__ */ Symbol('popper')

/** Long enough to cut a corner on the way to the popup. */
const HOVER_CLOSE_DELAY = 150

/** Decides when a popper opens and closes. Returns the function that does so at once. */
export function useTrigger({ reference, popup, status, isOpen, trigger, openDelay, closeDelay, change }: TriggerOptions): (open: boolean) => void {
  const owner = currentOwner()
  const outer = inject(outerKey, undefined)
  const holds = shallowRef(0)
  let timer: ReturnType<typeof setTimeout> | undefined
  let pending: boolean | undefined
  let isOnReference = false
  let isPointerAway = false
  let isGivingFocusBack = false
  provide(outerKey, { holds, status })

  function cancel(): void {
    clearTimeout(timer)
    pending = undefined
  }

  function set(open: boolean): void {
    cancel()
    if (open !== isOpen.value) change(open)
  }

  function request(open: boolean): void {
    if (open === pending || open && isGivingFocusBack) return
    cancel()
    if (open === isOpen.value) return
    const delay = open ? amount(openDelay()) : amount(closeDelay(), trigger() === 'hover' ? HOVER_CLOSE_DELAY : 0)
    if (!delay) return set(open)
    pending = open
    timer = setTimeout(() => set(open && !!reference.value && isDisplayed(reference.value)), delay)
  }

  /** Someone who is typing in the popup, or has come by keyboard, does not lose it to a nudge of the mouse. */
  function closeIfLeft(): void {
    const active = reference.value && activeElementOf(reference.value.ownerDocument)
    const hasKeyboard = active && matches(active, ':focus-visible') && [reference, popup].some(el => el.value?.matches(':focus-within'))
    if (isPointerAway && !holds.value && !hasKeyboard) request(false)
  }

  watch([reference, trigger], ([el, kind], _, onCleanup) => {
    if (!el || kind === 'manual') return
    const stop = listenToReference(el, kind, {
      request,
      set,
      isOpen: () => isOpen.value,
      popup: () => popup.value,
      cancel: () => pending && cancel(),
      point: isOver => isOnReference = isOver,
    })
    onCleanup(() => {
      stop()
      cancel()
    })
  }, { flush: 'sync' })

  watch([reference, () => isOpen.value && trigger() === 'hover' && popup.value], ([from, to], _, onCleanup) => {
    isPointerAway = false
    if (!from || !to) return
    onCleanup(watchHover(from, to, portalFinder(owner, to), isOnReference, (isOver) => {
      isPointerAway = !isOver
      if (isOver) cancel()
      else closeIfLeft()
    }))
  }, { flush: 'post' })

  watch(isOpen, (open) => {
    cancel()
    if (outer) outer.holds.value += open ? 1 : -1
    // The focus that returns to the reference from a closing popup must not open it again.
    isGivingFocusBack = !open && !!popup.value?.matches(':focus-within')
    if (isGivingFocusBack) setTimeout(() => isGivingFocusBack = false)
  })
  if (outer && isOpen.value) outer.holds.value++
  watch(holds, closeIfLeft)

  // One that opens before its reference is displayed waits for it.
  watch([status, () => outer?.status.value], ([now, around], [before]) => {
    if (now === 'adrift' && (before === 'placed' || before === 'clipped') || around === 'clipped') set(false)
  })
  onDeactivated(() => set(false))
  onScopeDispose(() => {
    cancel()
    if (outer && isOpen.value) outer.holds.value--
  })
  return set
}
