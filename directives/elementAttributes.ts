import type { UseInfiniteScrollOptions } from '../composables/useInfiniteScroll'
import { warn } from '../core/options/misuse'

/** Reads Element's `infinite-scroll-*` attributes. Each holds a value, or the name of a property of the component. */
export function infiniteScrollAttributes(el: Element, component?: object | null): UseInfiniteScrollOptions {
  const options: Record<string, unknown> = {}
  for (const name of ['delay', 'distance', 'disabled', 'immediate']) {
    const text = el.getAttribute(`infinite-scroll-${name}`)
    if (!text) continue
    const value = component && text in component ? component[text as never] : text
    if (process.env.NODE_ENV !== 'production' && value === text && /^(?!true$|false$)[a-z_$]/i.test(text)) {
      warn(`infinite-scroll: infinite-scroll-${name}="${text}" names no public property of the component. Bind it with a colon.`)
    }
    options[name] = name === 'delay' || name === 'distance' ? Number(value) : !!value && value !== 'false'
  }
  return options
}
