import { createSSRApp, ref } from 'vue'
import Knack, { useAffix, useClickOutside, useInfiniteScroll, useResizeObserver, useZIndex } from 'vue-knack'

/** An app that uses all of the library. Its last layer waits for `ready`. */
export function createPage(
  { handler = () => false, ready = undefined, options = {}, view = template => ({ template }) } = {},
) {
  const Layer = {
    ...view('<p class="layer" :style="{ zIndex }" :data-top="isTop">Layer</p>'),
    setup: () => useZIndex(),
  }
  const Slow = {
    components: { Layer },
    ...view('<Layer />'),
    setup: ready && (async () => void await ready),
  }
  return createSSRApp({
    components: { Layer, Slow },
    ...view(`<main>
      <p v-affix="20">Bar</p><KnackAffix v-slot="{ fixed }">fixed: {{ fixed }}</KnackAffix>
      <p v-resize="handler" v-clickoutside="handler">Box</p><p v-click-outside.escape="handler">Menu</p>
      <ul v-infinite-scroll="handler"><li>Row</li></ul>
      <div><p ref="el">{{ isAffixed }} {{ width }} {{ isTop }} {{ status }}</p></div>
      <Layer /><Layer /><Slow />
    </main>`),
    setup() {
      const el = ref()
      const { isAffixed } = useAffix(el)
      const { width } = useResizeObserver(el, handler)
      const { isTop } = useClickOutside(el, handler)
      const { status } = useInfiniteScroll(el, handler)
      return { el, handler, isAffixed, width, isTop, status }
    },
  }).use(Knack, options)
}
