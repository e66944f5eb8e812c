import { defineComponent, getCurrentInstance, h, mergeProps, onMounted, shallowRef, Teleport, Transition, watch } from 'vue'
import type { SlotsType, VNode } from 'vue'
import { configOf, containerOf } from '../composables/internal/config'
import { unwrap } from '../composables/internal/elements'
import { useLayer } from '../composables/useLayer'
import { centreIfUnplaced } from '../core/layer/centre'
import { layerEmits, withLayerProps } from './layerProps'

/** `useLayer` on a `<div>` of its own, rendered while open. Attributes go to that `<div>`. */
export const KnackLayer = /* @__PURE__ */ defineComponent({
  name: 'KnackLayer',
  inheritAttrs: false,
  props: /* @__PURE__ */ withLayerProps({
    open: Boolean,
    modal: Boolean,
    lock: { type: Boolean, default: undefined },
    focus: Boolean,
  }),
  emits: layerEmits,
  slots: Object as SlotsType<{ default?: (props: { close: () => void, zIndex: number }) => VNode[] }>,
  setup(props, { attrs, emit, slots, expose }) {
    const instance = getCurrentInstance()!
    const root = shallowRef<HTMLElement>()
    const close = (): void => emit('update:open', false)
    const { zIndex, isOpen } = useLayer(root, () => ({
      ...props,
      onDismiss(reason, event) {
        emit('dismiss', reason, event)
        close()
      },
    }))
    // The container may be part of this app, which is not in the document before then. A server has none.
    const isMounted = shallowRef(false)
    onMounted(() => isMounted.value = true)
    const isLeaving = shallowRef(false)
    watch(() => props.open, open => isLeaving.value = !open && !!props.transition && !!root.value)
    // At once, before the layer takes the focus.
    watch(root, el => el && props.modal && !props.inPlace && centreIfUnplaced(el), { flush: 'sync' })
    expose({ el: root })

    function layer(): VNode {
      const isDialog = props.modal && (attrs.role || attrs['aria-label'] || attrs['aria-labelledby'])
      const own = { 'ref': root, 'data-knack-layer': '', ...isDialog ? { 'role': 'dialog', 'aria-modal': true } : {} }
      // Vue hands the parent's scope to a root element only, so scoped styles would miss this one.
      const { scopeId } = instance.vnode
      return h('div', mergeProps(own, attrs, scopeId ? { [scopeId]: '' } : {}), slots.default?.({ close, zIndex: zIndex.value }))
    }

    return () => {
      if (!(props.open || isLeaving.value) || !(props.inPlace || isMounted.value)) return null
      const content = [
        props.modal && isOpen.value && h('div', { 'data-knack-backdrop': '', 'style': { position: 'fixed', inset: 0, zIndex: zIndex.value } }),
        props.transition
          ? h(Transition, { name: props.transition, appear: true, onAfterLeave: () => isLeaving.value = false }, () => props.open && layer())
          : layer(),
      ]
      if (props.inPlace) return content
      const named = unwrap(props.container)[0] ?? configOf(instance.appContext).container
      return h(Teleport, { to: containerOf(named, instance.root.vnode.el?.ownerDocument) }, content)
    }
  },
})
