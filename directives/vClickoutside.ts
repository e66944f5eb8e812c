import { useClickOutside } from '../composables/useClickOutside'
import type { ClickOutsideHandler, UseClickOutsideOptions } from '../composables/useClickOutside'
import { defineDirective } from './defineDirective'
import { withHandler } from './withHandler'
import type { HandlerBinding } from './withHandler'

export type ClickoutsideBinding = HandlerBinding<ClickOutsideHandler, UseClickOutsideOptions>
type Ignored = UseClickOutsideOptions['ignore']

type Modifier = 'escape' | 'focus' | 'rightClick'

/** Calls the handler on a click outside the element. The argument names further elements that count as inside. */
export const vClickoutside = /* @__PURE__ */ defineDirective<ClickoutsideBinding, Modifier, Ignored>((el, binding) => {
  const options = () => withHandler<ClickOutsideHandler, UseClickOutsideOptions>(binding().value, 'v-clickoutside')
  useClickOutside(el, event => options().handler(event), () => {
    const { modifiers, arg } = binding()
    const given = options()
    return { ...modifiers, ...given, ignore: arg ? [arg, given.ignore] as Ignored : given.ignore }
  })
})

export { vClickoutside as vClickOutside }
