import { computed, shallowRef, triggerRef, watchPostEffect } from 'vue'
import type { EffectScope } from 'vue'
import { currentOwner } from '../composables/internal/owner'
import { warn } from '../core/options/misuse'
import { definitions, startInScope } from './defineDirective'
import type { Definition, KnackDirective } from './defineDirective'

/** A directive in Vapor's form. Spelled out, since Vue 3.5 has no such type. */
export type KnackVaporDirective<Value, Modifiers extends string = never, Arg = never> = (
  el: Element,
  value?: () => Value,
  argument?: () => Arg,
  modifiers?: Partial<Record<Modifiers, boolean>>,
) => (() => void) | void

/** Makes the Vapor form of one of our directives, from the same definition. */
export function toVapor<Value, Modifiers extends string, Arg>(
  directive: KnackDirective<Value, Modifiers, Arg>,
): KnackVaporDirective<Value, Modifiers, Arg> {
  const { use, attributes } = definitions.get(directive) as Definition<Value | undefined, Modifiers, Arg>

  return (el, getValue, getArgument, modifiers = {}) => {
    // An ordinary component takes a function for a pair of hooks, and passes it a binding.
    if (typeof getValue === 'object') {
      if (process.env.NODE_ENV !== 'production') {
        warn('A directive from "vue-knack/vapor" does nothing in an ordinary component. Import it from "vue-knack".')
      }
      return
    }
    const owner = currentOwner()
    // Evaluated once for each change, as a render would: the expression may start a request.
    const value = computed(() => getValue?.())
    const changes = shallowRef()
    const observer = attributes && new MutationObserver(() => triggerRef(changes))
    let scope: EffectScope | undefined

    // Vapor calls a directive while the element is still being built, and outside the document.
    const stopWaiting = watchPostEffect(() => {
      stopWaiting()
      observer?.observe(el, { attributeFilter: attributes })
      scope = startInScope(owner, () => use(el, () => {
        void changes.value
        return {
          get value() {
            return value.value
          },
          get arg() {
            return getArgument?.()
          },
          modifiers,
          instance: null,
        }
      }))
    })

    return () => {
      observer?.disconnect()
      scope?.stop()
    }
  }
}
