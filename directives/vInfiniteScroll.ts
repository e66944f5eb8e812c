import { useInfiniteScroll } from '../composables/useInfiniteScroll'
import type { InfiniteScrollDirection, InfiniteScrollLoader, UseInfiniteScrollOptions } from '../composables/useInfiniteScroll'
import { defineDirective } from './defineDirective'
import { infiniteScrollAttributes } from './elementAttributes'
import { withHandler } from './withHandler'
import type { HandlerBinding } from './withHandler'

export type InfiniteScrollBinding = HandlerBinding<InfiniteScrollLoader, UseInfiniteScrollOptions>

/** Calls the loader whenever the end of the list comes into view. A modifier names the end. */
export const vInfiniteScroll = /* @__PURE__ */ defineDirective<InfiniteScrollBinding, InfiniteScrollDirection>((el, binding) => {
  const component = binding().instance
  const options = () => withHandler<InfiniteScrollLoader, UseInfiniteScrollOptions>(binding().value, 'v-infinite-scroll')
  useInfiniteScroll(el, request => options().handler.call(component, request), () => ({
    direction: Object.keys(binding().modifiers)[0] as InfiniteScrollDirection,
    ...infiniteScrollAttributes(el, component),
    ...options(),
  }))
}, {
  attributes: [
    'infinite-scroll-delay', 'infinite-scroll-distance', 'infinite-scroll-disabled', 'infinite-scroll-immediate',
  ],
})
