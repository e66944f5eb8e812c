import { computed, defineComponent, h, mergeProps, shallowRef, watchSyncEffect } from 'vue'
import type { PropType, VNode } from 'vue'
import { unwrap } from '../composables/internal/elements'
import { useGuarded } from '../composables/internal/useGuarded'
import { isPoint } from '../composables/popper/settings'
import { useAttachment } from '../composables/popper/useAttachment'
import { useClosing } from '../composables/popper/useClosing'
import type { PopperState } from '../composables/popper/usePopperState'
import { usePosition } from '../composables/popper/usePosition'
import type { DismissReason } from '../composables/useLayer'
import { setReference } from '../core/layer/tabOrder'
import type { PopperPlacement } from '../core/popper/locate'
import { makeReadable } from '../core/popper/readable'
import { KnackLayer } from './KnackLayer'
import { isBlank } from './leaves'

/** The popup of a `KnackPopper`. It is set up at the first opening, so one that stays closed pays for none of it. */
export const PopperPopup = /* @__PURE__ */ defineComponent({
  compatConfig: { MODE: 3 },
  props: {
    state: { type: Object as PropType<PopperState>, required: true },
    attributes: { type: Object as PropType<Record<string, unknown>>, required: true },
    scopeId: String as PropType<string | null>,
    // Not a slot: under a Vapor parent, Vue warns of one that is written by hand.
    draw: { type: Function as PropType<(placement: PopperPlacement) => VNode[] | undefined>, required: true },
    tell: { type: Function as PropType<(reason: DismissReason, event: Event) => void>, required: true },
  },
  setup(own) {
    const { state } = own
    const { props, reference } = state
    const layer = shallowRef<{ el?: HTMLElement }>()
    const arrow = shallowRef<HTMLElement>()
    const popup = computed(() => layer.value?.el ?? undefined)

    // `ignore` may hold the user's getters. While one fails, there is no list.
    const ignored = useGuarded<ReturnType<typeof unwrap> | undefined>(
      () => state.isWanted() ? unwrap([!isPoint(props.anchor) && props.anchor, props.ignore]) : [],
      () => undefined,
    )
    watchSyncEffect(() => {
      state.isFailing.value = !ignored.value
    })

    // KnackLayer does the stacking.
    const { status, placement, update } = usePosition(
      () => props.anchor ?? reference.value,
      popup,
      () => ({ ...props, arrow, open: state.isOpen }),
      state.line,
    )
    state.popup = () => popup.value
    state.update = update
    useClosing(state, popup, status)

    const distantPopup = computed(() => state.isOpen() && !props.inPlace ? popup.value : undefined)
    useAttachment([reference, distantPopup], () => {
      if (reference.value && distantPopup.value) return setReference(distantPopup.value, reference.value)
    })
    useAttachment([popup], () => {
      if (popup.value) makeReadable(popup.value)
    })

    function onDismiss(reason: DismissReason, event: Event): void {
      own.tell(reason, event)
      state.requests.set(false)
    }

    return () => {
      const { attributes, scopeId } = own
      const { escape, outside, container, inPlace, transition } = props
      const isNamed = attributes['aria-label'] || state.role() === 'tooltip'
      // Vue hands the parent's scope to a root element only, so scoped styles would miss these.
      const scope = scopeId ? { [scopeId]: '' } : {}
      const isEmptyTooltip = state.isOpen() && state.role() === 'tooltip' && isBlank(own.draw(placement.value))
      const base = {
        'data-knack-popper': state.trigger(),
        'id': state.id(),
        'role': state.role(),
        'aria-labelledby': isNamed ? undefined : state.labelId.value,
        // A click on its text then leaves the focus inside.
        'tabindex': -1,
        'style': isEmptyTooltip ? { position: 'fixed', display: 'none' } : { position: 'fixed' },
      }
      return h(KnackLayer, mergeProps(base, attributes, scope, {
        escape, outside, container, inPlace, transition, onDismiss,
        ref: layer,
        open: state.isOpen(),
        focus: outside,
        ignore: [reference.value, ...ignored.value ?? []],
      }), () => [
        props.arrow && h('div', { 'ref': arrow, 'data-knack-arrow': '', ...scope }),
        own.draw(placement.value),
      ])
    }
  },
})
