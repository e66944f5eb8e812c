import { useInfiniteScroll } from '../composables/useInfiniteScroll'
import type {
  InfiniteScrollDirection, InfiniteScrollLoader, UseInfiniteScrollOptions,
} from '../composables/useInfiniteScroll'
import { defineDirective } from './defineDirective'
import { INFINITE_SCROLL_ATTRIBUTES, infiniteScrollAttributes } from './elementAttributes'
import { latestHandler } from './latestHandler'
import { withHandler } from './withHandler'
import type { HandlerBinding } from './withHandler'

export type InfiniteScrollBinding = HandlerBinding<InfiniteScrollLoader, UseInfiniteScrollOptions>

function optionsOf(value: InfiniteScrollBinding) {
  return withHandler<InfiniteScrollLoader, UseInfiniteScrollOptions>(value, 'v-infinite-scroll')
}

/** Calls the loader whenever the end of the list comes into view. A modifier names the end. */
export const vInfiniteScroll = /* @__PURE__ */ defineDirective<InfiniteScrollBinding, InfiniteScrollDirection>(
  (el, binding) => {
    const component = binding().instance
    const options = () => optionsOf(binding().value)
    useInfiniteScroll(el, request => options().handler.call(component, request), () => ({
      // The composable names a modifier that is no direction.
      direction: Object.keys(binding().modifiers).at(0) as InfiniteScrollDirection | undefined,
      ...infiniteScrollAttributes(el, component),
      ...options(),
      onError: latestHandler(() => options().onError),
    }))
  },
  { attributes: INFINITE_SCROLL_ATTRIBUTES },
)
