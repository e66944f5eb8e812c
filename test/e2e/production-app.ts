import { createApp, ref } from 'vue'
import Knack, { useClickOutside } from 'vue-knack'

const SubMenu = { template: '<Teleport to="body"><button>Submenu</button><slot /></Teleport>' }

createApp({
  components: { SubMenu },
  template: `
    <div ref="panel" v-clickoutside="() => directive++">
      <div><SubMenu><button v-if="directive">Late item</button></SubMenu></div></div>
    <Teleport to="body"><button>Elsewhere</button></Teleport>
    <output>{{ directive }} {{ composable }}</output>
    <p v-resize="{ handler() {}, box: 'round', debounce: -1 }" v-clickoutside="'close'" v-affix="-1">Misused</p>`,
  setup() {
    const [panel, directive, composable] = [ref(), ref(0), ref(0)]
    useClickOutside(panel, () => composable.value++)
    return { panel, directive, composable }
  },
}).use(Knack, { zIndex: -1 }).mount('#app')
