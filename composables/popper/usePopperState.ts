import { shallowRef } from 'vue'
import type { ShallowRef } from 'vue'
import { isSameList } from '../../core/data/isSameList'
import type { Stop } from '../../core/dom/listen'
import { isDisplayed } from '../../core/dom/visibility'
import { amount } from '../../core/options/amount'
import { anAmount, oneOf } from '../../core/options/misuse'
import { controlOf, createId, makeOperable, relate } from '../../core/popper/aria'
import type { PopperPoint } from '../../core/popper/locate'
import { createRequests } from '../../core/popper/requests'
import type { OpenRequests } from '../../core/popper/requests'
import { listenToReference } from '../../core/popper/triggers'
import type { PopperTrigger } from '../../core/popper/triggers'
import { checkOptions } from '../internal/checkOptions'
import { createReporter } from '../internal/createReporter'
import { elementsOf } from '../internal/elements'
import { currentOwner } from '../internal/owner'
import { useBehaviour } from '../internal/useBehaviour'
import type { UseLayerOptions } from '../layer/types'
import type { ElementSource, MaybeElement } from '../types'
import type { UsePopperOptions } from './types'

export interface PopperProps extends Omit<UsePopperOptions, 'arrow' | 'open'> {
  open?: boolean
  trigger: PopperTrigger
  openDelay?: number
  closeDelay?: number
  disabled: boolean
  anchor?: MaybeElement | PopperPoint
  arrow: boolean
  escape: boolean
  outside: boolean
  ignore?: UseLayerOptions['ignore']
  container?: string | MaybeElement
  inPlace: boolean
  transition?: string
}

/** What a popper shares with its popup. */
export interface PopperState {
  props: PopperProps
  reference: ShallowRef<HTMLElement | undefined>
  /** The line that the user has pointed at, of a reference that wraps. */
  line: ShallowRef<number | undefined>
  /** Given at the first opening in a browser. Until then there is no popup, and a server renders none. */
  ownId: ShallowRef<string | undefined>
  /** Attributes are not reactive, so each render notes these. */
  givenId: ShallowRef<string | undefined>
  givenRole: ShallowRef<string | undefined>
  /** The id of the element that names the popup. */
  labelId: ShallowRef<string | undefined>
  /** Keeps it closed while one of the user's getters fails. */
  isFailing: ShallowRef<boolean>
  requests: OpenRequests
  isMouseOnReference: boolean
  trigger: () => PopperTrigger
  role: () => string | undefined
  id: () => string | undefined
  isWanted: () => boolean
  isOpen: () => boolean
  change: (open: boolean) => void
  onError: (error: unknown) => void
  /** These two are the popup's to set. */
  popup?: () => HTMLElement | undefined
  update?: () => void
}

const TRIGGERS = ['click', 'hover', 'focus', 'manual']

/** Long enough to cut a corner on the way to the popup. */
const HOVER_CLOSE_DELAY = 150

/** Makes the function that keeps one thing attached, anew when its keys change. With no keys it detaches. */
function createSlot(): (keys?: unknown[], attach?: () => Stop | undefined) => void {
  let held: unknown[] = []
  let detach: Stop | undefined
  return (keys = [], attach) => {
    if (isSameList(keys, held)) return
    const last = detach
    held = keys
    detach = undefined
    last?.()
    detach = attach?.()
  }
}

/** All that a closed popper needs. A page may have thousands, so this has one effect and no computeds or watchers. */
export function usePopperState(props: PopperProps, holder: ElementSource, tell: (open: boolean) => void): PopperState {
  const ownOpen = shallowRef(false)
  const onError = createReporter(currentOwner())
  const listening = createSlot()
  const operable = createSlot()
  const related = createSlot()

  const trigger = (): PopperTrigger => TRIGGERS.includes(props.trigger) ? props.trigger : 'click'
  const isWanted = (): boolean => props.open ?? ownOpen.value
  const isOpen = (): boolean => isWanted() && !props.disabled && !state.isFailing.value
  const id = (): string | undefined => state.givenId.value ?? state.ownId.value
  const canOpen = (): boolean => !!state.reference.value && isDisplayed(state.reference.value)

  function role(): string | undefined {
    if (state.givenRole.value !== undefined) return state.givenRole.value
    if (trigger() === 'hover' || trigger() === 'focus') return 'tooltip'
    return state.reference.value ? 'dialog' : undefined
  }

  function delay(open: boolean): number {
    return open ? amount(props.openDelay) : amount(props.closeDelay, trigger() === 'hover' ? HOVER_CLOSE_DELAY : 0)
  }

  function change(open: boolean): void {
    if (open && props.disabled) return
    ownOpen.value = open
    tell(open)
  }

  const requests = createRequests({ isOpen, delay, canOpen, change, onError })
  const state: PopperState = {
    props, requests, trigger, role, id, isWanted, isOpen, change, onError,
    reference: shallowRef(),
    line: shallowRef(),
    ownId: shallowRef(),
    givenId: shallowRef(),
    givenRole: shallowRef(),
    labelId: shallowRef(),
    isFailing: shallowRef(false),
    isMouseOnReference: false,
  }

  function listenTo(reference: HTMLElement): Stop {
    const stop = listenToReference(reference, trigger(), {
      isOpen,
      onError,
      set: requests.set,
      request: requests.request,
      cancelOpening: requests.cancelOpening,
      isTooltip: () => role() === 'tooltip',
      popup: () => state.popup?.(),
      point(isOver) {
        state.isMouseOnReference = isOver
      },
      aim(line) {
        if (!props.anchor) state.line.value = line
      },
    })
    return () => {
      stop()
      requests.cancel()
    }
  }

  function attach(reference: HTMLElement): void {
    const operator = props.disabled ? 'manual' : trigger()
    const relation = { role: role(), id: isOpen() ? id() : undefined }
    listening([reference, trigger()], () => listenTo(reference))
    operable([reference, operator], () => makeOperable(controlOf(reference), operator))
    related([reference, trigger(), relation.role, relation.id], () => {
      const control = controlOf(reference)
      const stop = relate(control, relation)
      state.labelId.value = control.id || undefined
      return stop
    })
  }

  function detach(): void {
    listening()
    related()
    operable()
  }

  useBehaviour(() => {
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('popper', props, { trigger: oneOf(...TRIGGERS), openDelay: anAmount, closeDelay: anAmount })
    }
    const reference = elementsOf(holder).at(0)
    state.reference.value = reference
    if (isOpen()) state.ownId.value ??= createId()
    if (reference) attach(reference)
    else detach()
  }, { undo: detach })

  return state
}
