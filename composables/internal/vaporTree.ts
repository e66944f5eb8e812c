// All that the library knows of Vapor's insides. test/vapor fails if Vue changes any of it.

import { getCurrentWatcher, watchEffect } from 'vue'
import type { App, ComponentInternalInstance, VNode } from 'vue'

/** What a Vapor component has rendered. */
export type Block = Node | Block[] | VaporComponent | VaporFragment

export type VaporComponent = ComponentInternalInstance & { vapor: true, block?: Block, exposeProxy?: object | null }

interface VaporFragment {
  nodes: Block
  /** An ordinary component or slot in a Vapor template. */
  vnode?: VNode
  /** Marks a teleport's home. */
  placeholder?: Node
}

export function isVaporComponent(value: unknown): value is VaporComponent {
  return typeof value === 'object' && value !== null && 'vapor' in value && 'block' in value
}

/** The Vapor component that is running. `getCurrentInstance` hides it, but a watcher knows whose it is. */
export function currentVaporComponent(): VaporComponent | null {
  let component: unknown
  const stop = watchEffect(() => {
    const watcher: object | undefined = getCurrentWatcher()
    component = (watcher as { job?: { i?: unknown } } | undefined)?.job?.i
  })
  stop()
  if (!isVaporComponent(component)) return null
  onComponentEntered(component.root)
  noteNewComponents()
  return component
}

const exposers = new WeakMap<object, VaporComponent>()
const newComponents = new Set<VaporComponent>()

/** The root components of Vapor apps, to which neither an app nor its container leads. */
export const vaporRoots: WeakMap<App, VaporComponent> = /* @__PURE__ */ new WeakMap()

function fileNewComponents(): void {
  for (const component of newComponents) if (component.exposeProxy) exposers.set(component.exposeProxy, component)
  newComponents.clear()
}

function onComponentEntered(component: unknown): void {
  if (!isVaporComponent(component) || component.isMounted) return
  if (!component.parent) vaporRoots.set(component.appContext.app, component)
  if (newComponents.size === 0) queueMicrotask(fileNewComponents)
  newComponents.add(component)
}

/**
 * A ref to a Vapor component that exposes anything (in development, to any) holds no way back to the component.
 * So we join the list by which copies of Vue tell each other which component is running.
 */
export function noteNewComponents(): void {
  const listeners = (globalThis as { __VUE_INSTANCE_SETTERS__?: unknown[] }).__VUE_INSTANCE_SETTERS__
  if (!listeners?.includes(onComponentEntered)) listeners?.push(onComponentEntered)
}

/** The Vapor component that a template ref's value stands for. */
export function vaporComponentOf(value: object): VaporComponent | undefined {
  if (isVaporComponent(value)) return value
  fileNewComponents()
  return exposers.get(value)
}

/** The nodes, components and vnodes at the top of a block. What stands inside an element, Vapor does not record. */
export function partsOf(block: Block | undefined): (Node | VaporComponent | VNode)[] {
  if (!block) return []
  if (Array.isArray(block)) return block.flatMap(partsOf)
  if ('nodeType' in block || isVaporComponent(block)) return [block]
  if (block.placeholder) return []
  return block.vnode ? [block.vnode] : partsOf(block.nodes)
}
