import { defineComponent, h, shallowRef } from 'vue'
import type { PropType, SlotsType, VNode } from 'vue'
import { callHandler, currentOwner } from '../composables/internal/owner'
import type { MaybeElement } from '../composables/types'
import { useAffix } from '../composables/useAffix'
import type { AffixScroll } from '../composables/useAffix'

/** What a template ref to `KnackAffix` offers. */
interface AffixMethods {
  /** Measures again now, where that cannot wait for the next frame. */
  update: () => void
  /** The same, under `el-affix`'s other name for it. */
  updateRoot: () => void
}

const Affix = /* @__PURE__ */ defineComponent({
  name: 'KnackAffix',
  compatConfig: { MODE: 3 },
  props: {
    /** Pixels between the bar and the scroller's visible edge. */
    offset: { type: Number, default: 0 },
    /** The edge that the bar is pinned to. */
    position: { type: String as PropType<'top' | 'bottom'>, default: 'top' },
    /** An ancestor that the bar stays inside. */
    target: { type: [String, Object] as PropType<string | MaybeElement> },
    /** The ancestor to pin to, or `window`. */
    scroller: { type: [String, Object] as PropType<string | MaybeElement | Window | Document> },
    zIndex: { type: [Number, String] },
    stack: Boolean,
    scrollPadding: Boolean,
    scrollThrough: Boolean,
    disabled: Boolean,
    /** Accepted for templates written for `el-affix`. The bar stays where it is in the DOM. */
    teleported: Boolean,
    /** Accepted and ignored, like `teleported`. */
    appendTo: [String, Object],
    /** The `scroll` event. A prop, so that scrolling is listened to only for those who ask. */
    onScroll: { type: [Function, Array] as PropType<(scroll: AffixScroll) => void> },
  },
  emits: { change: (fixed: boolean) => typeof fixed === 'boolean' },
  slots: Object as SlotsType<{ default?: (props: { fixed: boolean }) => VNode[] }>,
  setup(props, { emit, slots, expose }) {
    const root = shallowRef<HTMLElement>()
    const owner = currentOwner()

    function onScroll(scroll: AffixScroll): void {
      // Vue merges several listeners into a list.
      for (const listener of [props.onScroll].flat()) callHandler(owner, listener, scroll)
    }

    const { isAffixed, update } = useAffix(root, () => ({
      ...props,
      zIndex: props.zIndex === undefined ? undefined : Number(props.zIndex),
      onChange: fixed => emit('change', fixed),
      onScroll: props.onScroll && onScroll,
    }))
    expose({ update, updateRoot: update })
    return () => h('div', { ref: root }, slots.default?.({ fixed: isAffixed.value }))
  },
})

// Vue infers no types from `expose()`.
/** `useAffix` on a `<div>` of its own. */
export const KnackAffix = Affix as typeof Affix & (new () => InstanceType<typeof Affix> & AffixMethods)
