import { useResizeObserver } from '../composables/useResizeObserver'
import type { Size, UseResizeObserverOptions } from '../composables/useResizeObserver'
import { defineDirective } from './defineDirective'
import { withHandler } from './withHandler'
import type { HandlerBinding } from './withHandler'

export type ResizeHandler = (size: Size, entry: ResizeObserverEntry) => void
export type ResizeBinding = HandlerBinding<ResizeHandler, UseResizeObserverOptions>

/** Calls the handler with the element's size, at first (unless `.quiet`) and on every change. */
export const vResize = /* @__PURE__ */ defineDirective<ResizeBinding, 'quiet'>((el, binding) => {
  const options = () => withHandler<ResizeHandler, UseResizeObserverOptions>(binding().value, 'v-resize')
  const { width, height } = useResizeObserver(
    el,
    ([entry]): void => options().handler?.({ width: width.value, height: height.value }, entry),
    () => binding().modifiers.quiet ? { initial: false, ...options() } : options(),
  )
})
