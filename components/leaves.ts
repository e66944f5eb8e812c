import { Comment, Fragment, isVNode, Text } from 'vue'

/** The nodes that draw something, through fragments. */
export function leavesOf(node: unknown): unknown[] {
  if (Array.isArray(node)) return node.flatMap(leavesOf)
  if (!isVNode(node)) return [node]
  if (node.type === Fragment) return leavesOf(node.children)
  return node.type === Comment ? [] : [node]
}

export const isText = (leaf: unknown): boolean => !isVNode(leaf) || leaf.type === Text

/** Whether a slot's content is nothing, or only spaces. */
export function isBlank(content: unknown): boolean {
  return leavesOf(content).every(leaf => isText(leaf) && !String((isVNode(leaf) ? leaf.children : leaf) ?? '').trim())
}
