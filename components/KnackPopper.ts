import { Comment, computed, defineComponent, Fragment, getCurrentInstance, h, isVNode, mergeProps, shallowRef, Text, watch } from 'vue'
import type { ComponentPublicInstance, PropType, SlotsType, VNode } from 'vue'
import { checkOptions } from '../composables/internal/checkOptions'
import { elementsOf, unwrap } from '../composables/internal/elements'
import { useBehaviour } from '../composables/internal/useBehaviour'
import { isPoint, usePosition } from '../composables/popper/usePosition'
import { useTrigger } from '../composables/popper/useTrigger'
import type { MaybeElement } from '../composables/types'
import type { DismissReason } from '../composables/useLayer'
import type { PopperPlacement, PopperPoint } from '../composables/usePopper'
import { activeElementOf } from '../core/dom/focus'
import { anAmount, oneOf } from '../core/options/misuse'
import { controlOf, createId, makeOperable, relate } from '../core/popper/aria'
import { makeReadable } from '../core/popper/readable'
import { tabAfter } from '../core/popper/tabOrder'
import type { PopperTrigger } from '../core/popper/triggers'
import { KnackLayer } from './KnackLayer'
import { layerEmits, on, withLayerProps } from './layerProps'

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

/** The nodes that draw something, through fragments. */
function leavesOf(nodes: unknown[]): unknown[] {
  return nodes.flatMap(node => !isVNode(node) ? [node] : node.type === Fragment ? leavesOf(node.children as unknown[]) : node.type === Comment ? [] : [node])
}

/** Renders the reference as it is, so that its element can be found. Only bare text needs a wrapper. */
const Reference = /* @__PURE__ */ defineComponent((_, { slots }) => () => {
  const nodes = slots.default?.() ?? []
  const leaves = leavesOf(nodes)
  if (leaves[0] && leaves.every(leaf => !isVNode(leaf) || leaf.type === Text)) return h('span', nodes)
  return nodes.length === 1 ? nodes[0] : nodes
})

const Popper = /* @__PURE__ */ defineComponent({
  name: 'KnackPopper',
  inheritAttrs: false,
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
    const instance = getCurrentInstance()!
    const holder = shallowRef<ComponentPublicInstance>()
    const layer = shallowRef<{ el?: HTMLElement }>()
    const arrow = shallowRef<HTMLElement>()
    const reference = shallowRef<HTMLElement>()
    const popup = computed(() => layer.value?.el ?? undefined)
    const own = shallowRef(false)
    const isOpen = computed(() => !props.disabled && (props.open ?? own.value))
    const trigger = (): PopperTrigger => TRIGGERS.includes(props.trigger) ? props.trigger : 'click'
    /** Given at the first opening in a browser. Until then there is no layer, and a server renders none. */
    const ownId = shallowRef<string>()
    const labelId = shallowRef<string>()
    // Attributes are not reactive, so each render notes these.
    const given = { id: shallowRef<string>(), role: shallowRef<string>() }
    const id = (): string | undefined => given.id.value ?? ownId.value
    const role = (): string | undefined => given.role.value ?? (/hover|focus/.test(trigger()) ? 'tooltip' : reference.value && 'dialog')

    // KnackLayer does the stacking.
    const { status, placement, update } = usePosition(() => props.anchor ?? reference.value, popup, () => ({ ...props, arrow, open: isOpen }))
    const set = useTrigger({
      reference,
      popup,
      status,
      isOpen,
      trigger,
      openDelay: () => props.openDelay,
      closeDelay: () => props.closeDelay,
      change(open) {
        if (open && props.disabled) return
        own.value = open
        emit('update:open', open)
      },
    })
    const close = (): void => set(false)
    expose({ show: () => set(true), hide: close, update })

    useBehaviour(() => {
      if (process.env.NODE_ENV !== 'production') {
        checkOptions('popper', props, { trigger: oneOf(...TRIGGERS), openDelay: anAmount, closeDelay: anAmount })
      }
      reference.value = elementsOf(holder)[0]
      if (isOpen.value) ownId.value ??= createId()
    })

    watch(() => props.disabled, (disabled) => {
      if (disabled && (props.open ?? own.value)) emit('update:open', own.value = false)
    })

    watch([reference, () => props.disabled ? 'manual' : trigger()], ([el, kind], _, onCleanup) => {
      if (el) onCleanup(makeOperable(controlOf(el), kind))
    }, { flush: 'sync' })

    watch([reference, role, () => isOpen.value && id(), trigger], ([el, role, id], _, onCleanup) => {
      if (!el) return
      const control = controlOf(el)
      onCleanup(relate(control, { role, id: id || undefined }))
      labelId.value = control.id
    }, { flush: 'post' })

    watch([reference, () => isOpen.value && !props.inPlace && popup.value], ([from, to], _, onCleanup) => {
      // With no reference, as in a context menu, it follows whatever has the focus.
      const before = to && (from ?? activeElementOf(to.ownerDocument) as HTMLElement | null)
      if (before && !to.contains(before)) onCleanup(tabAfter(before, to, close))
    }, { flush: 'post' })

    watch(popup, el => el && makeReadable(el), { flush: 'post' })

    function renderPopup(): VNode {
      const isNamed = attrs['aria-label'] || role() === 'tooltip'
      // Vue hands the parent's scope to a root element only, so scoped styles would miss these.
      const scope = instance.vnode.scopeId ? { [instance.vnode.scopeId]: '' } : {}
      const { escape, outside, container, inPlace, transition } = props
      const base = {
        'data-knack-popper': trigger(),
        'id': id(),
        'role': role(),
        'aria-labelledby': !isNamed && labelId.value || undefined,
        // A click on its text then leaves the focus inside.
        'tabindex': -1,
        'style': { position: 'fixed' },
      }
      return h(KnackLayer, mergeProps(base, attrs, scope, {
        escape, outside, container, inPlace, transition,
        ref: layer,
        open: isOpen.value,
        focus: outside,
        ignore: [reference.value, ...unwrap([!isPoint(props.anchor) && props.anchor, props.ignore])],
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
      given.id.value = attrs.id as string | undefined
      given.role.value = attrs.role as string | undefined
      return [h(Reference, { ref: holder }, () => slots.reference?.({ open: isOpen.value })), ownId.value && renderPopup()]
    }
  },
})

// Vue infers no types from `expose()`.
/** A popup beside the `reference` slot, rendered while open. Attributes go to the popup. */
export const KnackPopper = Popper as typeof Popper & (new () => InstanceType<typeof Popper> & PopperMethods)
