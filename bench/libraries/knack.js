export { vAffix, vClickoutside, vInfiniteScroll, vResize } from 'vue-knack'
