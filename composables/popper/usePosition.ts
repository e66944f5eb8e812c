import { onBeforeUnmount, shallowRef, toValue, triggerRef } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { createPopper } from '../../core/popper/createPopper'
import type { Popper, Status } from '../../core/popper/createPopper'
import type { PopperPlacement } from '../../core/popper/locate'
import { elementsOf } from '../internal/elements'
import { reportIfNew } from '../internal/failures'
import type { Failure } from '../internal/failures'
import { callHandler, currentOwner } from '../internal/owner'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'
import { currentComponent, rootsOf } from '../internal/vueTree'
import type { ElementSource, ReadonlyRef, Stoppable } from '../types'
import { checkUse, DEFAULT_PLACEMENT, isPoint, settingsOf } from './settings'
import type { PopperAnchor, UsePopperOptions } from './types'

export interface Position extends Stoppable {
  /** The popup's element, which stays while it is leaving. */
  el: ReadonlyRef<HTMLElement | undefined>
  status: ReadonlyRef<Status>
  placement: ReadonlyRef<PopperPlacement>
  update: () => void
}

/** The positioning half of `usePopper`, for those who stack the popup in another way. */
export function usePosition(
  anchor: PopperAnchor,
  popup: ElementSource,
  options: MaybeRefOrGetter<UsePopperOptions>,
  line?: ReadonlyRef<number | undefined>,
): Position {
  const owner = currentOwner()
  const component = currentComponent()
  const el = shallowRef<HTMLElement>()
  const status = shallowRef<Status>('idle')
  const placement = shallowRef(DEFAULT_PLACEMENT)
  const retries = shallowRef()
  const isActive = useIsActive()
  /** `el`, for `sync` to read without depending on it. */
  let attached: HTMLElement | undefined
  let popper: Popper | undefined
  /** Why the last placing failed, until one succeeds. */
  let failure: Failure | undefined
  let leavesWithComponent = false

  if (component) {
    onBeforeUnmount(() => {
      leavesWithComponent = !!attached && rootsOf(component).includes(attached)
    })
  }

  function onStatus(next: Status, side?: PopperPlacement): void {
    status.value = next
    if (!side) return
    placement.value = side
    failure = undefined
  }

  function onError(error: unknown): void {
    const last = failure
    failure = { error }
    callHandler(owner, undo)
    reportIfNew(owner, failure, last)
  }

  function attach(next?: HTMLElement): void {
    if (next === attached) return
    const previous = popper
    popper = next && createPopper(next, { onStatus, onError })
    attached = next
    el.value = next
    previous?.stop()
  }

  function sync(): void {
    void retries.value
    const now = toValue(options)
    const [next] = elementsOf(popup)
    const isOpen = !!next && (!('open' in now) || toValue(now.open))
    const target = isOpen && isActive.value ? toValue(anchor) : undefined
    if (process.env.NODE_ENV !== 'production') checkUse(now, target)
    // A template ref is cleared as a leave transition starts.
    if (next || !attached?.isConnected) attach(next)
    if (!isOpen) return popper?.rest()
    const settings = { ...settingsOf(now, target), line: line?.value }
    popper?.follow(settings, isPoint(target) ? undefined : elementsOf(target)[0])
  }

  function undo(): void {
    // A component's root may go by a transition, which must not start with a jump.
    if (leavesWithComponent) popper?.rest()
    else attach()
  }

  function update(): void {
    if (popper) popper.update()
    else if (failure) triggerRef(retries)
  }

  return { el, status, placement, update, stop: useBehaviour(sync, { undo }) }
}
