import { getCurrentInstance, onBeforeUnmount, shallowRef, toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { amount } from '../../core/options/amount'
import { anAmount, check, oneOf } from '../../core/options/misuse'
import { createPopper } from '../../core/popper/createPopper'
import type { Popper, Status } from '../../core/popper/createPopper'
import type { PopperPlacement, PopperPoint } from '../../core/popper/locate'
import type { ElementSource, ReadonlyRef, Stoppable } from '../types'
import type { PopperAnchor, UsePopperOptions } from '../usePopper'
import { checkOptions } from '../internal/checkOptions'
import { elementsOf } from '../internal/elements'
import { useBehaviour } from '../internal/useBehaviour'
import { useIsActive } from '../internal/useIsActive'

export interface Position extends Stoppable {
  /** The popup's element, which stays while it is leaving. */
  el: ReadonlyRef<HTMLElement | undefined>
  status: ReadonlyRef<Status>
  placement: ReadonlyRef<PopperPlacement>
  update: () => void
}

/** Images have an `x` too, and a component may. */
export const isPoint = (value: unknown): value is PopperPoint =>
  Object(value) === value && !('nodeType' in (value as object) || '$' in (value as object)) && 'x' in (value as object)

function checkUse(options: UsePopperOptions, anchor: unknown): void {
  const placements = ['top', 'right', 'bottom', 'left'].flatMap(side => [side, `${side}-start`, `${side}-end`])
  checkOptions('popper', options, { placement: oneOf(...placements), offset: { test: Number.isFinite, expected: 'a number' }, padding: anAmount })
  if (isPoint(anchor)) for (const axis of ['x', 'y'] as const) check('popper', axis, anchor[axis], { test: Number.isFinite, expected: 'a number' })
}

/** The positioning half of `usePopper`, for those who stack the popup in another way. */
export function usePosition(anchor: PopperAnchor, popup: ElementSource, options: MaybeRefOrGetter<UsePopperOptions>): Position {
  const instance = getCurrentInstance()
  const wanted = (): PopperPlacement => {
    const value = toValue(toValue(options).placement)!
    return /^(top|right|bottom|left)(-start|-end)?$/.test(value) ? value : 'bottom-start'
  }
  const el = shallowRef<HTMLElement>()
  const status = shallowRef<Status>('idle')
  const placement = shallowRef<PopperPlacement>('bottom-start')
  const isActive = useIsActive()
  let current: HTMLElement | undefined
  let popper: Popper | undefined
  let isLeaving = false

  if (instance) {
    // The component's root goes with it, perhaps by a transition, which must not start with a jump.
    onBeforeUnmount(() => isLeaving = instance.vnode.el === current)
  }

  function attach(next?: HTMLElement): void {
    if (next === current) return
    popper?.stop()
    el.value = current = next
    popper = next && createPopper(next, (nextStatus, side) => {
      status.value = nextStatus
      if (side) placement.value = side
    })
  }

  const stop = useBehaviour(() => {
    const now = toValue(options)
    const next = elementsOf(popup)[0]
    const isOpen = next && (!('open' in now) || toValue(now.open))
    const target = isOpen && isActive.value ? toValue(anchor) : undefined
    if (process.env.NODE_ENV !== 'production') checkUse(now, target)
    // A template ref is cleared as a leave transition starts.
    if (next || !current?.isConnected) attach(next)
    if (!isOpen) return popper?.set()
    const offset = Number(toValue(now.offset))
    popper!.set({
      placement: wanted(),
      offset: Number.isFinite(offset) ? offset : 0,
      padding: amount(toValue(now.padding)),
      flip: toValue(now.flip) ?? true,
      shift: toValue(now.shift) ?? true,
      matchWidth: toValue(now.matchWidth),
      arrow: elementsOf(now.arrow)[0],
      point: isPoint(target) && Number.isFinite(target.x + target.y) ? { x: target.x, y: target.y } : undefined,
    }, isPoint(target) ? undefined : elementsOf(target)[0])
  }, {
    end() {
      if (isLeaving) popper?.set()
      else attach()
    },
  })

  return { el, status, placement, update: () => popper?.update(), stop }
}
