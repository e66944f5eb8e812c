// All that the library knows of Vue's virtual tree. Only what production builds keep is used.

import {
  effect, effectScope, getCurrentInstance, getCurrentWatcher, handleError, hasInjectionContext, onUpdated, shallowRef,
  watchEffect,
} from 'vue'
import type { App, AppContext, ComponentInternalInstance, ErrorCodes, ShallowRef, VNode } from 'vue'
import type { Portal } from '../../core/clickOutside/regions'
import { ancestorsOf } from '../../core/dom/tree'

/** A component, ordinary or Vapor. The latter has no `vnode` and no `subTree`. */
export type Owner = ComponentInternalInstance | null

/** The component whose `setup()` or hook is running. */
export function currentComponent(): Owner {
  let component = getCurrentInstance()
  if (component || !hasInjectionContext()) return component
  // `getCurrentInstance` hides a Vapor component, but a watcher knows whose it is.
  const stop = watchEffect(() => {
    const watcher: object | undefined = getCurrentWatcher()
    component = (watcher as { job?: { i?: Owner } } | undefined)?.job?.i ?? null
  })
  stop()
  return component
}

const NATIVE_EVENT_HANDLER: ErrorCodes = 5

/** Gives an error to `onErrorCaptured` hooks, then to `app.config.errorHandler`, else to the console. */
export function handOverError(owner: Owner, error: unknown): void {
  handleError(error, owner, NATIVE_EVENT_HANDLER, false)
}

export interface Tracked {
  run: () => void
  stop: () => void
}

/** Holds nothing: an effect made in it belongs to no component, and is stopped by its maker. */
const unowned = <T>(make: () => T): T => effectScope(true).run(make)!

/**
 * Runs a task, and calls `onChange` as soon as anything that it read may have changed. A watcher cannot do this job:
 * it evaluates the user's computeds outside any `try`, and on Vue 3.5 one that throws ends every app's hooks for good.
 */
export function track(task: () => void, onChange: () => void): Tracked {
  const runner = unowned(() => effect(task, { scheduler: onChange }))
  return { run: runner, stop: () => runner.effect.stop() }
}

/** The component whose template holds a vnode. */
export function ownerOf(vnode: VNode): Owner {
  return (vnode as VNode & { ctx: Owner }).ctx
}

function innerTree(vnode: VNode): VNode | null | undefined {
  return vnode.component?.subTree ?? vnode.suspense?.activeBranch
}

const renders = new WeakMap<ComponentInternalInstance, ShallowRef<number>>()

/** Makes the running effect depend on a component's renders, since its root element is not reactive. */
function trackRenders(instance: ComponentInternalInstance): number {
  if (!renders.has(instance)) {
    const count = shallowRef(0)
    renders.set(instance, count)
    onUpdated(() => count.value++, instance)
  }
  return renders.get(instance)!.value
}

/** A component's root elements: none, one or several. */
export function rootsOf(instance: ComponentInternalInstance): Element[] {
  trackRenders(instance)
  let vnode = instance.subTree
  // A component has no tree before its first render.
  for (let inner; vnode && (inner = innerTree(vnode)); vnode = inner) {
    if (vnode.component) trackRenders(vnode.component)
  }
  // Read from the DOM, because Vue does not keep the elements of a fragment's static children.
  const roots: Element[] = []
  for (let node = vnode?.el as Node | null; node; node = node === (vnode.anchor ?? node) ? null : node.nextSibling) {
    if (node.nodeType === 1) roots.push(node as Element)
  }
  return roots
}

function collectPortals(child: unknown, portals: Portal[]): Portal[] {
  if (Array.isArray(child)) {
    for (const each of child) collectPortals(each, portals)
  }
  else if (child && typeof child === 'object') {
    const vnode = child as VNode
    if (vnode.targetStart && vnode.targetAnchor) portals.push([vnode.el, vnode.targetStart, vnode.targetAnchor, vnode] as unknown as Portal)
    collectPortals(innerTree(vnode) ?? vnode.children, portals)
  }
  return portals
}

const finders = new WeakMap<object, () => Portal[]>()

/** The function that lists the teleports of an element's app: the same one for the whole app. */
export function portalFinder(owner: Owner, el: Element): () => Portal[] {
  const app = (owner?.root ?? ancestorsOf(el).find(box => '_vnode' in box) ?? el) as { subTree?: VNode, _vnode?: VNode }
  if (!finders.has(app)) finders.set(app, () => collectPortals(app.subTree ?? app._vnode, []))
  return finders.get(app)!
}

/** The teleports of the kept-alive pages around a component. Once put away, these are not in the app's tree. */
export function keptPortals(owner: Owner): Portal[] {
  if (!owner?.parent) return []
  return collectPortals('__isKeepAlive' in owner.parent.type && owner.subTree, keptPortals(owner.parent))
}

type Container = Element & { __vue_app__?: App, _vnode?: VNode }

/** The app that is mounted on the first of these elements to have one. */
export function appOf(elements: Container[]): App | undefined {
  return elements.find(el => el.__vue_app__)?.__vue_app__
}

/** A context in which content outside an app's tree can inject what a component could, by default the root. */
export function contextOf(app: App | null, instance = (app?._container as Container | null)?._vnode?.component): AppContext {
  const context = instance?.appContext ?? app!._context
  return { ...context, provides: (instance as { provides?: AppContext['provides'] } | undefined)?.provides ?? context.provides }
}

/** Gives a component's children another app's plugins and provides. They take both from their parent. */
export function adoptContext(instance: ComponentInternalInstance, context: AppContext): void {
  Object.assign(instance, { appContext: context, provides: context.provides })
}
