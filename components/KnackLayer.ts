import { useMounted } from '@vueuse/core'
import {
  defineComponent, getCurrentInstance, h, mergeProps, onScopeDispose, shallowRef, Teleport, Transition, watch,
  watchPostEffect,
} from 'vue'
import type { SlotsType, VNode } from 'vue'
import { configOf, containerOf } from '../composables/internal/config'
import { unwrap } from '../composables/internal/elements'
import { useIsActive } from '../composables/internal/useIsActive'
import { placeOf, takeDirectives } from '../composables/internal/vueTree'
import { watchHidden } from '../composables/layer/watchHidden'
import { useLayer } from '../composables/useLayer'
import { centreIfUnplaced } from '../core/layer/centre'
import { layerEmits, withLayerProps } from './layerProps'

/** `useLayer` on a `<div>` of its own, rendered while open. Attributes go to that `<div>`. */
export const KnackLayer = /* @__PURE__ */ defineComponent({
  name: 'KnackLayer',
  compatConfig: { MODE: 3 },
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
    const isMounted = useMounted()
    const isActive = useIsActive()
    const isLeaving = shallowRef(false)
    watch(() => props.open, (open) => {
      isLeaving.value = !open && !!props.transition && !!root.value
    })
    // At once, before the layer takes the focus.
    watch(root, el => el && props.modal && !props.inPlace && centreIfUnplaced(el), { flush: 'sync' })
    // A layer that a breakpoint hides must not leave its backdrop over the page.
    const hidden = watchHidden()
    const isHidden = shallowRef(false)
    watchPostEffect(() => {
      isHidden.value = hidden.isHidden(props.modal ? root.value : undefined)
    })
    onScopeDispose(hidden.stop)
    expose({ el: root })

    function layer(dirs: VNode['dirs']): VNode {
      const isDialog = props.modal && (attrs.role || attrs['aria-label'] || attrs['aria-labelledby'])
      const own = { 'ref': root, 'data-knack-layer': '', ...isDialog ? { 'role': 'dialog', 'aria-modal': true } : {} }
      // Vue hands the parent's scope to a root element only, so scoped styles would miss this one.
      const { scopeId } = instance.vnode
      const scope = scopeId ? { [scopeId]: '' } : {}
      const content = slots.default?.({ close, zIndex: zIndex.value })
      return Object.assign(h('div', mergeProps(own, attrs, scope), content), { dirs })
    }

    function backdrop(): VNode {
      return h('div', {
        'data-knack-backdrop': '',
        'data-leaving': props.open ? undefined : '',
        'style': { position: 'fixed', inset: 0, zIndex: zIndex.value, display: isHidden.value ? 'none' : undefined },
      })
    }

    function onAfterLeave(): void {
      isLeaving.value = false
    }

    return () => {
      const dirs = takeDirectives(instance)
      if (!(props.open || isLeaving.value) || !(props.inPlace || isMounted.value)) return null
      const content = [
        props.modal && (isOpen.value || (isLeaving.value && isActive.value)) && backdrop(),
        props.transition
          ? h(Transition, { name: props.transition, appear: true, onAfterLeave }, () => props.open && layer(dirs))
          : layer(dirs),
      ]
      if (props.inPlace) return content
      const named = unwrap(props.container).at(0) ?? configOf(instance.appContext).container
      return h(Teleport, { to: containerOf(named, placeOf(instance.root)?.ownerDocument ?? document) }, content)
    }
  },
})
