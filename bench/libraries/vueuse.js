export { vInfiniteScroll, vOnClickOutside as vClickoutside, vResizeObserver as vResize } from '@vueuse/components'
