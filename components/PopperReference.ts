import { defineComponent, getCurrentInstance, h, isVNode, onMounted, shallowRef, Static, Text } from 'vue'
import type { PropType, VNode } from 'vue'
import { elementsOf } from '../composables/internal/elements'
import { isText, leavesOf } from './leaves'

/** A Vapor slot is one vnode of a kind of its own, which does not tell what it will draw. */
function isOpaque(leaf: unknown): boolean {
  return isVNode(leaf) && typeof leaf.type === 'symbol' && leaf.type !== Text && leaf.type !== Static
}

/** Whether words come next, after the empty texts and comments by which Vue marks each slot that they pass through. */
function startsWithWords(node: Node | null | undefined): boolean {
  if (!node || node.nodeType === node.ELEMENT_NODE) return false
  return (node.nodeType === node.TEXT_NODE && !!node.nodeValue?.trim()) || startsWithWords(node.nextSibling)
}

/** Renders a popper's reference as it is, so that its element can be found. Only bare text needs a wrapper. */
export const PopperReference = /* @__PURE__ */ defineComponent({
  compatConfig: { MODE: 3 },
  // Not a slot: under a Vapor parent, Vue warns of one that is written by hand.
  props: { draw: { type: Function as PropType<() => VNode[] | undefined>, required: true } },
  setup(props) {
    const self = getCurrentInstance()?.proxy
    const hasDrawnText = shallowRef(false)
    let isSlotOpaque = false

    onMounted(() => {
      // `$el` marks the start of the fragment that holds the slot.
      hasDrawnText.value = isSlotOpaque && elementsOf(self).length === 0 && startsWithWords(self?.$el.nextSibling)
    })

    return () => {
      const nodes = props.draw() ?? []
      const leaves = leavesOf(nodes)
      isSlotOpaque = leaves.some(isOpaque)
      if (hasDrawnText.value || (leaves.length > 0 && leaves.every(isText))) return h('span', nodes)
      return nodes.length === 1 && !isSlotOpaque ? nodes[0] : nodes
    }
  },
})
