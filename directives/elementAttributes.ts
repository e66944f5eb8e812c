import type { UseInfiniteScrollOptions } from '../composables/useInfiniteScroll'
import type { UseLoadingOptions } from '../composables/useLoading'
import { warn } from '../core/options/misuse'

export const INFINITE_SCROLL_ATTRIBUTES = [
  'infinite-scroll-delay', 'infinite-scroll-distance', 'infinite-scroll-disabled', 'infinite-scroll-immediate',
]

function looksLikeName(text: string): boolean {
  return /^[a-z_$]/i.test(text) && text !== 'true' && text !== 'false'
}

/** What an attribute's text stands for: the component's property of that name, else the text itself. */
function resolve(attribute: string, text: string, component: object | null): unknown {
  if (component && text in component) return Reflect.get(component, text)
  if (process.env.NODE_ENV !== 'production' && looksLikeName(text)) {
    warn(`infinite-scroll: ${attribute}="${text}" names no public property of the component. Bind it with a colon.`)
  }
  return text
}

/** Reads Element's `infinite-scroll-*` attributes. A Vapor component has no instance whose properties they can name. */
export function infiniteScrollAttributes(el: Element, component: object | null): UseInfiniteScrollOptions {
  function read<T>(attribute: string, convert: (value: unknown) => T): T | undefined {
    const text = el.getAttribute(attribute)
    return text ? convert(resolve(attribute, text, component)) : undefined
  }

  const isOn = (value: unknown): boolean => !!value && value !== 'false'
  return {
    delay: read('infinite-scroll-delay', Number),
    distance: read('infinite-scroll-distance', Number),
    disabled: read('infinite-scroll-disabled', isOn),
    immediate: read('infinite-scroll-immediate', isOn),
  }
}

/** Element's attributes for a mask, and the option that each stands for. */
const LOADING_OPTIONS = {
  'element-loading-text': 'text',
  'element-loading-spinner': 'spinner',
  'element-loading-svg': 'svg',
  'element-loading-background': 'background',
  'element-loading-custom-class': 'customClass',
}

export const LOADING_ATTRIBUTES: string[] = /* @__PURE__ */ Object.keys(LOADING_OPTIONS)

export function loadingAttributes(el: Element): UseLoadingOptions {
  return Object.fromEntries(Object.entries(LOADING_OPTIONS).map(([name, option]) => [option, el.getAttribute(name)]))
}
