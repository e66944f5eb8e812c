import { computed, defineComponent, getCurrentInstance, h, mergeProps, shallowRef, watch } from 'vue'
import type { ComponentPublicInstance, PropType, SlotsType, VNode } from 'vue'
import { checkOptions } from '../composables/internal/checkOptions'
import { elementsOf, unwrap } from '../composables/internal/elements'
import { useBehaviour } from '../composables/internal/useBehaviour'
import { useGuarded } from '../composables/internal/useGuarded'
import { isPoint } from '../composables/popper/settings'
import { useAccess } from '../composables/popper/useAccess'
import { useAttachment } from '../composables/popper/useAttachment'
import { usePosition } from '../composables/popper/usePosition'
import { useTrigger } from '../composables/popper/useTrigger'
import type { MaybeElement } from '../composables/types'
import type { DismissReason } from '../composables/useLayer'
import { anAmount, oneOf } from '../core/options/misuse'
import { createId } from '../core/popper/aria'
import type { PopperPlacement, PopperPoint } from '../core/popper/locate'
import { makeReadable } from '../core/popper/readable'
import type { PopperTrigger } from '../core/popper/triggers'
import { KnackLayer } from './KnackLayer'
import { layerEmits, on, withLayerProps } from './layerProps'
import { PopperReference } from './PopperReference'

export type { PopperTrigger }

/** What a template ref to `KnackPopper` offers. */
interface PopperMethods {
  /** Opens at once. */
  show: () => void
  /** Closes at once. */
  hide: () => void
  /** Positions again. */
  update: () => void
}

const TRIGGERS = ['click', 'hover', 'focus', 'manual']

const textOf = (value: unknown): string | undefined => value == null ? undefined : String(value)

const Popper = /* @__PURE__ */ defineComponent({
  name: 'KnackPopper',
  inheritAttrs: false,
  compatConfig: { MODE: 3 },
  props: /* @__PURE__ */ withLayerProps({
    /** For `v-model:open`. Left out, the popper keeps its own state. */
    open: { type: Boolean, default: undefined },
    trigger: { type: String as PropType<PopperTrigger>, default: 'click' },
    /** Milliseconds before the trigger opens it. */
    openDelay: Number,
    /** Milliseconds before the trigger closes it: 150 for `hover`, else 0. */
    closeDelay: Number,
    /** Closes it and keeps it closed. */
    disabled: Boolean,
    /** An element or a point to stand at, in place of the reference. */
    anchor: Object as PropType<MaybeElement | PopperPoint>,
    placement: String as PropType<PopperPlacement>,
    offset: { type: Number, default: 8 },
    padding: { type: Number, default: 8 },
    flip: on,
    shift: on,
    /** Draws an arrow that points at the reference. */
    arrow: Boolean,
    matchWidth: Boolean,
  }),
  emits: layerEmits,
  slots: Object as SlotsType<{
    reference?: (props: { open: boolean }) => VNode[]
    default?: (props: { close: () => void, placement: PopperPlacement }) => VNode[]
  }>,
  setup(props, { attrs, emit, slots, expose }) {
    const instance = getCurrentInstance()
    const holder = shallowRef<ComponentPublicInstance>()
    const layer = shallowRef<{ el?: HTMLElement }>()
    const arrow = shallowRef<HTMLElement>()
    const reference = shallowRef<HTMLElement>()
    const popup = computed(() => layer.value?.el ?? undefined)
    const trigger = computed(() => TRIGGERS.includes(props.trigger) ? props.trigger : 'click')

    const ownOpen = shallowRef(false)
    const isWanted = computed(() => props.open ?? ownOpen.value)
    // `ignore` may hold the user's getters. While one fails, there is no list and the popper is closed.
    const ignored = useGuarded<ReturnType<typeof unwrap> | undefined>(
      () => isWanted.value ? unwrap([!isPoint(props.anchor) && props.anchor, props.ignore]) : [],
      () => undefined,
    )
    const isOpen = computed(() => !props.disabled && isWanted.value && !!ignored.value)

    /** Given at the first opening in a browser. Until then there is no layer, and a server renders none. */
    const ownId = shallowRef<string>()
    // Attributes are not reactive, so each render notes these.
    const givenId = shallowRef<string>()
    const givenRole = shallowRef<string>()
    const id = computed(() => givenId.value ?? ownId.value)
    const role = computed(() => givenRole.value ?? defaultRole())

    function defaultRole(): string | undefined {
      if (trigger.value === 'hover' || trigger.value === 'focus') return 'tooltip'
      return reference.value ? 'dialog' : undefined
    }

    function change(open: boolean): void {
      if (open && props.disabled) return
      ownOpen.value = open
      emit('update:open', open)
    }

    // KnackLayer does the stacking.
    const { status, placement, update } = usePosition(
      () => props.anchor ?? reference.value,
      popup,
      () => ({ ...props, arrow, open: isOpen }),
    )
    const set = useTrigger({
      reference,
      popup,
      status,
      isOpen,
      trigger,
      change,
      openDelay: () => props.openDelay,
      closeDelay: () => props.closeDelay,
    })
    const close = (): void => set(false)
    const labelId = useAccess({
      reference,
      trigger,
      role,
      isDisabled: () => props.disabled,
      openId: () => isOpen.value ? id.value : undefined,
      distantPopup: () => isOpen.value && !props.inPlace ? popup.value : undefined,
    })
    expose({ show: () => set(true), hide: close, update })

    useBehaviour(() => {
      if (process.env.NODE_ENV !== 'production') {
        checkOptions('popper', props, { trigger: oneOf(...TRIGGERS), openDelay: anAmount, closeDelay: anAmount })
      }
      reference.value = elementsOf(holder)[0]
      if (isOpen.value) ownId.value ??= createId()
    })

    watch(() => props.disabled, (disabled) => {
      if (disabled && isWanted.value) change(false)
    })

    useAttachment([popup], 'post', () => {
      if (popup.value) makeReadable(popup.value)
    })

    function renderPopup(): VNode {
      const isNamed = attrs['aria-label'] || role.value === 'tooltip'
      // Vue hands the parent's scope to a root element only, so scoped styles would miss these.
      const scopeId = instance?.vnode.scopeId
      const scope = scopeId ? { [scopeId]: '' } : {}
      const { escape, outside, container, inPlace, transition } = props
      const base = {
        'data-knack-popper': trigger.value,
        'id': id.value,
        'role': role.value,
        'aria-labelledby': isNamed ? undefined : labelId.value,
        // A click on its text then leaves the focus inside.
        'tabindex': -1,
        'style': { position: 'fixed' },
      }
      return h(KnackLayer, mergeProps(base, attrs, scope, {
        escape, outside, container, inPlace, transition,
        ref: layer,
        open: isOpen.value,
        focus: outside,
        ignore: [reference.value, ...ignored.value ?? []],
        onDismiss(reason: DismissReason, event: Event) {
          emit('dismiss', reason, event)
          close()
        },
      }), () => [
        props.arrow && h('div', { 'ref': arrow, 'data-knack-arrow': '', ...scope }),
        slots.default?.({ close, placement: placement.value }),
      ])
    }

    return () => {
      givenId.value = textOf(attrs.id)
      givenRole.value = textOf(attrs.role)
      return [
        h(PopperReference, { ref: holder, draw: () => slots.reference?.({ open: isOpen.value }) }),
        ownId.value && renderPopup(),
      ]
    }
  },
})

// Vue infers no types from `expose()`.
/** A popup beside the `reference` slot, rendered while open. Attributes go to the popup. */
export const KnackPopper = Popper as typeof Popper & (new () => InstanceType<typeof Popper> & PopperMethods)
