import { defineComponent, getCurrentInstance, h, shallowRef } from 'vue'
import type { ComponentPublicInstance, PropType, SlotsType, VNode } from 'vue'
import { usePopperState } from '../composables/popper/usePopperState'
import type { MaybeElement } from '../composables/types'
import type { DismissReason } from '../composables/useLayer'
import type { PopperPlacement, PopperPoint } from '../core/popper/locate'
import type { PopperTrigger } from '../core/popper/triggers'
import { layerEmits, on, withLayerProps } from './layerProps'
import { PopperPopup } from './PopperPopup'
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

const textOf = (value: unknown): string | undefined => value == null ? undefined : String(value)

const isShape = (el?: Element & Partial<SVGElement>): boolean => !!el?.ownerSVGElement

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
    const state = usePopperState(props, holder, open => emit('update:open', open))
    const { set } = state.requests
    expose({ show: () => set(true), hide: () => set(false), update: () => state.update?.() })

    function renderPopup(): VNode {
      const popup = h(PopperPopup, {
        state,
        attributes: { ...attrs },
        scopeId: instance?.vnode.scopeId,
        draw: (placement: PopperPlacement) => slots.default?.({ close: () => set(false), placement }),
        tell: (reason: DismissReason, event: Event) => emit('dismiss', reason, event),
      })
      // In a drawing Vue would make the popup's elements SVG ones, wherever it teleports them.
      return isShape(state.reference.value) ? h('foreignObject', [popup]) : popup
    }

    return () => {
      state.givenId.value = textOf(attrs.id)
      state.givenRole.value = textOf(attrs.role)
      return [
        h(PopperReference, { ref: holder, draw: () => slots.reference?.({ open: state.isOpen() }) }),
        state.ownId.value && renderPopup(),
      ]
    }
  },
})

// Vue infers no types from `expose()`.
/** A popup beside the `reference` slot, rendered while open. Attributes go to the popup. */
export const KnackPopper = Popper as typeof Popper & (new () => InstanceType<typeof Popper> & PopperMethods)
