import { effectScope, shallowRef, triggerRef } from 'vue'
import type { DirectiveBinding, EffectScope, ObjectDirective, ShallowRef, VNode } from 'vue'
import { runAsOwner } from '../composables/internal/owner'
import { ownerOf } from '../composables/internal/vueTree'
import { isSameList } from '../core/data/isSameList'

/** A directive on any element, with its value, modifiers and argument typed for templates. */
export type KnackDirective<Value, Modifiers extends string = never, Arg = never> = ObjectDirective<Element, Value, Modifiers, Arg>

/** Callbacks are looked up when they are called, so a new arrow on each render changes nothing. */
function isSame(a: unknown, b: unknown, key = 'handler'): boolean {
  if (a === b) return true
  if (typeof a === 'function') return typeof b === 'function' && (key === 'handler' || key.startsWith('on'))
  if (Array.isArray(a)) return Array.isArray(b) && isSameList(a, b)
  if (key !== 'handler' || a?.constructor !== Object || b?.constructor !== Object) return false
  for (const name in a) if (!isSame(a[name as never], b[name as never], name)) return false
  for (const name in b) if (!(name in (a as object))) return false
  return true
}

/**
 * Builds a directive from a function that calls a composable. That runs once, in a scope that ends with the element.
 * `binding()` is always the latest; effects that read it run again when it changes, or with `always` on each render.
 */
export function defineDirective<Value, Modifiers extends string = never, Arg = never>(
  use: (el: Element, binding: () => DirectiveBinding<Value, Modifiers, Arg>) => void,
  always?: boolean,
): KnackDirective<Value, Modifiers, Arg> {
  interface State {
    binding: DirectiveBinding<Value, Modifiers, Arg>
    changes: ShallowRef<undefined>
    scope: EffectScope
  }
  // By place in the vnode's list, since a component and its root may each carry the same directive.
  const places: WeakMap<Element, State>[] = []
  const statesAt = (binding: object, vnode: VNode): WeakMap<Element, State> =>
    places[vnode.dirs!.indexOf(binding as DirectiveBinding)] ??= new WeakMap()

  return {
    mounted(el, binding, vnode) {
      const state: State = { binding, changes: shallowRef(), scope: effectScope(true) }
      statesAt(binding, vnode).set(el, state)
      runAsOwner(ownerOf(vnode), () => state.scope.run(() => use(el, () => state.changes.value ?? state.binding)))
    },
    updated(el, binding, vnode) {
      const state = statesAt(binding, vnode).get(el)
      if (!state) return
      const last = state.binding
      state.binding = binding
      if (always || !isSame(binding.value, last.value) || !isSame(binding.arg, last.arg, 'arg')) triggerRef(state.changes)
    },
    unmounted(el) {
      places.forEach((states) => {
        states.get(el)?.scope.stop()
        states.delete(el)
      })
    },
    getSSRProps: () => ({}),
  }
}
