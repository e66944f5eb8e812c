import { toValue } from 'vue'
import { useClickOutside } from '../../composables/useClickOutside'
import type { UseClickOutsideOptions } from '../../composables/useClickOutside'
import { useInfiniteScroll } from '../../composables/useInfiniteScroll'
import { isElement } from '../../core/dom/tree'
import { defineDirective } from '../../directives/defineDirective'
import type { KnackDirective } from '../../directives/defineDirective'
import { INFINITE_SCROLL_ATTRIBUTES, infiniteScrollAttributes } from '../../directives/elementAttributes'
import { withHandler } from '../../directives/withHandler'
import { installable } from './installable'
import type { Installable } from './installable'

/** As a method, so that a handler may name the kind of event that it expects. */
type OutsideHandler = { handle(mouseup: Event, mousedown: Event): unknown }['handle']
type Ignored = UseClickOutsideOptions['ignore']
type Loader = () => unknown

/** As in Element, any button counts, and the component's `popperRef` is inside. */
export const ClickOutside: KnackDirective<OutsideHandler, never, Ignored> = /* @__PURE__ */ defineDirective(
  (el, binding) => {
    const options = () => withHandler<OutsideHandler, UseClickOutsideOptions>(binding().value, 'v-click-outside')
    useClickOutside(el, event => options().handler(event, event), () => {
      const { arg, instance } = binding()
      const popper: unknown = instance && 'popperRef' in instance && toValue(instance.popperRef)
      const ignore = [arg, isElement(popper) ? popper : null] as Ignored
      return { disabled: options().disabled, rightClick: true, ignore }
    })
  },
)

/** As in Element, the loader gets no argument, and what it returns does not end the list. */
export const ElInfiniteScroll: Installable<KnackDirective<Loader>> = /* @__PURE__ */ installable(
  /* @__PURE__ */ defineDirective<Loader>((el, binding) => {
    const component = binding().instance
    const options = () => withHandler<Loader, { disabled?: boolean }>(binding().value, 'v-infinite-scroll')
    async function load(): Promise<void> {
      await options().handler.call(component)
    }
    useInfiniteScroll(el, load, () => ({ ...infiniteScrollAttributes(el, component), ...options() }))
  }, { attributes: INFINITE_SCROLL_ATTRIBUTES }),
  part => ({ directives: { InfiniteScroll: part, 'infinite-scroll': part } }),
)
