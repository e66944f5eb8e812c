// Generated from features.json by `npm run generate`.

export const functions: readonly string[] = [
  'useAffix',
  'useResizeObserver',
  'useClickOutside',
  'useInfiniteScroll',
  'nextZIndex',
  'useZIndex',
]

export const directives: readonly string[] = [
  'vAffix',
  'vResize',
  'vClickoutside',
  'vClickOutside',
  'vInfiniteScroll',
]

export const components: readonly string[] = [
  'KnackAffix',
]

export const properties: readonly string[] = [
]
