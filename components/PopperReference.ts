import { Comment, defineComponent, Fragment, h, isVNode, Text } from 'vue'

/** The nodes that draw something, through fragments. */
function leavesOf(node: unknown): unknown[] {
  if (Array.isArray(node)) return node.flatMap(leavesOf)
  if (!isVNode(node)) return [node]
  if (node.type === Fragment) return leavesOf(node.children)
  return node.type === Comment ? [] : [node]
}

function isBareText(nodes: unknown[]): boolean {
  const leaves = leavesOf(nodes)
  return leaves.length > 0 && leaves.every(leaf => !isVNode(leaf) || leaf.type === Text)
}

/** Renders a popper's reference as it is, so that its element can be found. Only bare text needs a wrapper. */
export const PopperReference = /* @__PURE__ */ defineComponent({
  compatConfig: { MODE: 3 },
  setup(_, { slots }) {
    return () => {
      const nodes = slots.default?.() ?? []
      if (isBareText(nodes)) return h('span', nodes)
      return nodes.length === 1 ? nodes[0] : nodes
    }
  },
})
