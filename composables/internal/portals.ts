import type { ComponentInternalInstance } from 'vue'
import type { Portal, Portals } from '../../core/stack/types'
import { rootComponentAround, teleportStartBefore, teleportsIn } from './vueTree'
import type { Owner } from './vueTree'

/** A teleport's home never changes, so each is searched for once. */
const found = new WeakMap<Node, Portal>()
/** The components in whose tree a teleport was not. */
const missing = new WeakMap<Node, WeakSet<ComponentInternalInstance>>()

function listIn(component: ComponentInternalInstance, skipped?: ComponentInternalInstance): Portal[] {
  const portals = teleportsIn(component, skipped)
  for (const portal of portals) found.set(portal.start, portal)
  return portals
}

/** Looks in a component's own tree first, and then in ever more of the app around it. */
function findFrom(owner: Owner, start: Node): Portal | undefined {
  let searched: ComponentInternalInstance | undefined
  for (let component = owner; component && !found.has(start); component = component.parent) {
    const passed = missing.get(start) ?? new WeakSet()
    missing.set(start, passed)
    if (!passed.has(component)) listIn(component, searched)
    passed.add(component)
    searched = component
  }
  return found.get(start)
}

/** What Vue knows of the teleports in and around a component. With none, those of the app that holds the element. */
export function portalsOf(owner: Owner, el: Element): Portals {
  const component = (): Owner => owner ?? rootComponentAround(el)
  return {
    startBefore: teleportStartBefore,
    find: start => found.get(start) ?? findFrom(component(), start),
    list() {
      const own = component()
      return own ? listIn(own) : []
    },
  }
}
