// All that the library uses of Vue beyond its documented API. Only what production builds keep is used, and
// test/browser/platform-vue.test.ts fails if Vue changes any of it.

import {
  effect, effectScope, getCurrentInstance, h, handleError, hasInjectionContext, isVNode, onUpdated, render,
  shallowRef, toRaw,
} from 'vue'
import type { App, AppContext, ComponentInternalInstance, ErrorCodes, ShallowRef, VNode } from 'vue'
import type { Portal } from '../../core/stack/types'
import { ancestorsOf, isElement } from '../../core/dom/tree'
import { currentVaporComponent, isVaporComponent, partsOf, vaporComponentOf, vaporRoots } from './vaporTree'
import type { Block } from './vaporTree'

/** A component, ordinary or Vapor. The latter has no `vnode` and no `subTree`. */
export type Owner = ComponentInternalInstance | null

/** The component whose `setup()` or hook is running. */
export function currentComponent(): Owner {
  return getCurrentInstance() ?? (hasInjectionContext() ? currentVaporComponent() : null)
}

/** Whether a component that is being set up may be taking over a server's markup. Vapor does not tell. */
export function mayBeHydrating(component: ComponentInternalInstance): boolean {
  return isVaporComponent(component) ? !component.root.isMounted : !!component.vnode.el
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

/** The component that a template ref's value stands for. */
export function componentOf(value: object): Owner {
  if ('nodeType' in value) return null
  return vaporComponentOf(toRaw(value)) ?? (value as { $?: ComponentInternalInstance }).$ ?? null
}

type Part = Node | ComponentInternalInstance | VNode

/** What a component has rendered: nothing before its first render. */
function contentOf(component: ComponentInternalInstance): Part[] {
  if (isVaporComponent(component)) return partsOf(component.block)
  return component.subTree ? [component.subTree] : []
}

/** What a vnode that only stands for something else stands for: a component, a `Suspense` or a Vapor slot. */
function standsFor(vnode: VNode & { vb?: Block }): Part[] | undefined {
  const inner = vnode.component ?? vnode.suspense?.activeBranch
  return inner ? [inner] : vnode.vb && partsOf(vnode.vb)
}

const renders = new WeakMap<ComponentInternalInstance, ShallowRef<number>>()

/** Makes the running effect depend on a component's renders, since its root element is not reactive. */
function trackRenders(component: ComponentInternalInstance): void {
  if (!renders.has(component)) {
    const count = shallowRef(0)
    renders.set(component, count)
    onUpdated(() => count.value++, component)
  }
  void renders.get(component)!.value
}

/** A vnode's own elements. Read from the DOM, because Vue does not keep those of a fragment's static children. */
function elementsOfRange(vnode: VNode): Element[] {
  const last = vnode.anchor ?? vnode.el
  const elements: Element[] = []
  for (let node = vnode.el as Node | null; node; node = node === last ? null : node.nextSibling) {
    if (isElement(node)) elements.push(node)
  }
  return elements
}

/** The root elements of a component, or of a part of one: none, one or several. */
export function rootsOf(part: Part): Element[] {
  if (isVNode(part)) return standsFor(part)?.flatMap(rootsOf) ?? elementsOfRange(part)
  if ('nodeType' in part) return isElement(part) ? [part] : []
  trackRenders(part)
  return contentOf(part).flatMap(rootsOf)
}

type Teleported = VNode & { targetStart: Node, targetAnchor: Node }

const isTeleported = (vnode: VNode): vnode is Teleported => !!vnode.targetStart && !!vnode.targetAnchor

/** Visits each teleport in a component's tree, with the component that renders it. */
function visitTeleports(
  component: ComponentInternalInstance,
  visit: (teleport: Teleported, holder: ComponentInternalInstance) => void,
  skipped?: ComponentInternalInstance,
): void {
  function walk(child: unknown): void {
    if (Array.isArray(child)) return child.forEach(walk)
    if (isVNode(child)) {
      if (isTeleported(child)) visit(child, component)
      return walk(standsFor(child) ?? child.children)
    }
    const isComponent = typeof child === 'object' && child !== null && 'appContext' in child
    if (isComponent && child !== skipped) visitTeleports(child as ComponentInternalInstance, visit, skipped)
  }
  walk(contentOf(component))
}

function portalOf(teleport: Teleported, holder: ComponentInternalInstance): Portal {
  const { targetStart: start, targetAnchor: end } = teleport
  return {
    home: teleport.el as Node,
    start,
    end,
    // Each render makes a new vnode, which takes the target from the last.
    retarget: parent => visitTeleports(holder, (latest) => {
      if (latest.targetStart === start) latest.target = parent
    }),
  }
}

/** The teleports in a component's tree, but for those under `skipped`. */
export function teleportsIn(component: ComponentInternalInstance, skipped?: ComponentInternalInstance): Portal[] {
  const portals: Portal[] = []
  visitTeleports(component, (teleport, holder) => portals.push(portalOf(teleport, holder)), skipped)
  return portals
}

/** Vue starts teleported content with an empty text that holds its end under a symbol, or on a server a comment. */
function isTeleportStart(node: Node): boolean {
  if (node.nodeType === node.COMMENT_NODE) return node.nodeValue === 'teleport start anchor'
  if (node.nodeType !== node.TEXT_NODE || node.nodeValue !== '') return false
  return Object.getOwnPropertySymbols(node).some(key => key.description === '_vte')
}

/** The nearest of a node's earlier siblings that starts teleported content. */
export function teleportStartBefore(node: Node): Node | undefined {
  for (let sibling = node.previousSibling; sibling; sibling = sibling.previousSibling) {
    if (isTeleportStart(sibling)) return sibling
  }
}

type Container = Element & { __vue_app__?: App, _vnode?: VNode }

/** The root component of whatever Vue has rendered around an element, or into it. */
export function rootComponentAround(el: Element): Owner {
  const containers: Container[] = [el, ...ancestorsOf(el)]
  return containers.find(box => box._vnode)?._vnode?.component ?? null
}

const takenDirectives = new WeakMap<VNode, VNode['dirs']>()

/**
 * Takes the directives that are written on a component, for its render to give to an element as `dirs`.
 * Vue would put them on the root, and drop them with a warning if that is a teleport or a list.
 */
export function takeDirectives({ vnode }: ComponentInternalInstance): VNode['dirs'] {
  if (vnode.dirs) takenDirectives.set(vnode, vnode.dirs)
  vnode.dirs = null
  return takenDirectives.get(vnode) ?? null
}

/** Whether a `<Transition>` is taking the element away. */
export function isLeavingByTransition(el: Element): boolean {
  return Object.getOwnPropertySymbols(el).some(key => key.description === '_leaveCb' && Reflect.get(el, key))
}

/** The app that is mounted on the first of these elements to have one. */
export function appOf(elements: (Node & Pick<Container, '__vue_app__'>)[]): App | undefined {
  return elements.find(el => el.__vue_app__)?.__vue_app__
}

/** A context in which content outside an app's tree can inject what a component could, by default the root. */
export function contextOf(app: App | null, component: Owner = rootOf(app)): AppContext {
  const context = component?.appContext ?? app!._context
  const provides = (component as { provides?: AppContext['provides'] } | null)?.provides
  return { ...context, provides: provides ?? context.provides }
}

function rootOf(app: App | null): Owner {
  const container: Container | null | undefined = app?._container
  return container?._vnode?.component ?? (app && vaporRoots.get(app)) ?? null
}

/** Gives a component's children another app's plugins and provides. They take both from their parent. */
export function adoptContext(instance: ComponentInternalInstance, context: AppContext): void {
  Object.assign(instance, { appContext: context, provides: context.provides })
}

/** Stands in for a component where the caller may be long gone, so that errors go straight to the app. */
export function ownerIn(context: AppContext | undefined): Owner {
  return context ? { appContext: context, type: {}, parent: null } as ComponentInternalInstance : null
}

/** The node that marks the place of a component, or of a part of one, once it has rendered. */
export function placeOf(part: Part | null | undefined): Node | undefined {
  if (!part || 'nodeType' in part) return part ?? undefined
  if (isVNode(part)) return part.el as Node | null ?? undefined
  return isVaporComponent(part) ? contentOf(part).map(placeOf).find(Boolean) : placeOf(part.vnode)
}

/** The functions that Vue's renderer lends to a `<Teleport>`. */
interface Renderer {
  p: (last: VNode | null, next: VNode, container: Element) => void
  um: (vnode: VNode, parent: null, suspense: null, shouldRemove: boolean) => void
}

let renderer: Renderer | undefined

function borrowRenderer(container: Element): Renderer {
  const borrower = {
    __isTeleport: true,
    process(...args: unknown[]): never {
      // The only way out of `render()` that does not lead through its flush.
      throw args.at(-1)
    },
  }
  let lent: unknown
  try {
    render(h(borrower as object), container.ownerDocument.createElement('div'))
  }
  catch (thrown) {
    lent = thrown
  }
  if (lent instanceof Object && 'p' in lent && 'um' in lent) return lent as Renderer
  throw new Error('[vue-knack] This version of Vue is not supported.', { cause: lent })
}

/**
 * As Vue's `render()`, which ends by running every app's waiting watchers and hooks, before the renders that they wait
 * for. This leaves them, and those of the content, to Vue's next flush.
 */
export function renderWithoutFlush(vnode: VNode | null, container: Container): void {
  renderer ??= borrowRenderer(container)
  const last = container._vnode
  if (vnode) renderer.p(last ?? null, vnode, container)
  else if (last) renderer.um(last, null, null, true)
  container._vnode = vnode ?? undefined
}
