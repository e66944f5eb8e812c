export { useSelect, vAffix, vClickoutside, vInfiniteScroll, vResize } from 'vue-knack'
