import { h } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { KnackAffix } from '../../components/KnackAffix'
import { installable } from './installable'
import type { Installable } from './installable'

export type AffixInstance = InstanceType<typeof KnackAffix>
export type AffixProps = AffixInstance['$props']

/** Element's rule for its class would fix the inner box, though it is the outer one that we hold. */
const INNER = 'position:static;display:flow-root'

/** `KnackAffix` with Element's two boxes and their classes, which apps have rules for. */
function setup(props: AffixProps, { attrs, slots, expose }: SetupContext): () => VNode {
  let affix: AffixInstance | undefined
  const keep = (instance: unknown): void => {
    affix = instance as AffixInstance | undefined
  }
  const update = (): void => affix?.update()
  const inner = ({ fixed }: { fixed: boolean }): VNode[] => [
    h('div', { class: { 'el-affix--fixed': fixed }, style: INNER }, slots.default?.({ fixed })),
  ]
  expose({ update, updateRoot: update })
  return () => h(KnackAffix, { ...attrs, ...props, class: ['el-affix', attrs.class], ref: keep }, { default: inner })
}

export const ElAffix: Installable<typeof KnackAffix> = /* @__PURE__ */ installable(
  // With no events of its own, their listeners pass through as attributes.
  /* @__PURE__ */ Object.assign({}, KnackAffix, { name: 'ElAffix', inheritAttrs: false, emits: {}, setup }),
  part => ({ components: { ElAffix: part } }),
)
