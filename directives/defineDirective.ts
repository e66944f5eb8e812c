import { effectScope, shallowRef, triggerRef } from 'vue'
import type { DirectiveBinding, EffectScope, ObjectDirective, ShallowRef } from 'vue'
import { callHandler, runAsOwner } from '../composables/internal/owner'
import type { Owner } from '../composables/internal/owner'
import { ownerOf } from '../composables/internal/vueTree'
import { isSameOption, isSameValue } from './isSameBinding'

/** A directive on any element, with its value, modifiers and argument typed for templates. */
export type KnackDirective<Value, Modifiers extends string = never, Arg = never>
  = ObjectDirective<Element, Value, Modifiers, Arg>

/** What a template gives a directive, in an ordinary component and in a Vapor one alike. */
export type Binding<Value, Modifiers extends string, Arg>
  = Pick<DirectiveBinding<Value, Modifiers, Arg>, 'value' | 'modifiers' | 'arg' | 'instance'>

export interface DirectiveOptions {
  /** The element's attributes that the directive reads besides its binding. */
  attributes?: string[]
}

export interface Definition<Value, Modifiers extends string, Arg> extends DirectiveOptions {
  use: (el: Element, binding: () => Binding<Value, Modifiers, Arg>) => void
}

/** The definition behind each directive, from which its Vapor form is made. */
export const definitions: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap()

/** Starts a directive's composable for a component. It lasts until the scope returned is stopped. */
export function startInScope(owner: Owner, start: () => void): EffectScope {
  const scope = effectScope(true)
  runAsOwner(owner, () => scope.run(() => callHandler(owner, start)))
  return scope
}

/** Vapor refuses an ordinary directive with a warning that lists its keys, and so shows this one. */
const VAPOR_HINT = '[vue-knack] in a Vapor component, import the directive from "vue-knack/vapor"'

/**
 * Builds a directive from a function that calls a composable. That runs once, in a scope that ends with the element.
 * `binding()` is always the latest, and effects that read it run again when it changes.
 */
export function defineDirective<Value, Modifiers extends string = never, Arg = never>(
  use: Definition<Value, Modifiers, Arg>['use'],
  { attributes }: DirectiveOptions = {},
): KnackDirective<Value, Modifiers, Arg> {
  interface Use {
    binding: Binding<Value, Modifiers, Arg>
    changes: ShallowRef<undefined>
    scope?: EffectScope
  }
  // A component and its root may each carry the directive. Vue then calls each hook for both, always in one order.
  const usesOf = new WeakMap<Element, Use[]>()

  const directive: KnackDirective<Value, Modifiers, Arg> = {
    mounted(el, binding, vnode) {
      const own: Use = { binding, changes: shallowRef() }
      usesOf.set(el, [...usesOf.get(el) ?? [], own])
      own.scope = startInScope(ownerOf(vnode), () => use(el, () => {
        void own.changes.value
        return own.binding
      }))
    },
    updated(el, binding) {
      const uses = usesOf.get(el)
      if (!uses) return
      // The one whose turn it is goes to the back of the line.
      if (uses.length > 1) uses.push(...uses.splice(0, 1))
      const own = uses[uses.length - 1]
      const last = own.binding
      own.binding = binding
      // Any render may have changed an attribute.
      const isSame = !attributes && isSameValue(binding.value, last.value) && isSameOption(binding.arg, last.arg)
      if (!isSame) triggerRef(own.changes)
    },
    unmounted(el) {
      for (const { scope } of usesOf.get(el) ?? []) scope?.stop()
      usesOf.delete(el)
    },
    getSSRProps: () => ({}),
  }
  if (process.env.NODE_ENV !== 'production') Object.assign(directive, { [VAPOR_HINT]: true })
  definitions.set(directive, { use, attributes })
  return directive
}
