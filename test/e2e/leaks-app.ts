import { createApp, h, nextTick, ref } from 'vue'
import Knack from 'vue-knack'

/**
 * Each file in `leaks/` exports a component with one root, and `isActive(root)`, which tells that a copy is really
 * at work. It may export `use(root)` to put it to work.
 */
const features = import.meta.glob('./leaks/*.ts', { eager: true })

const control = {
  default: {
    template: '<p />',
    mounted() {
      const el = this.$el
      addEventListener('resize', () => el.remove())
    },
  },
  isActive: () => true,
}

const frame = () => new Promise(resolve => requestAnimationFrame(resolve))
const count = ref(0)
const host = document.body.appendChild(document.createElement('div'))
let feature

/** The app outlives its copies, as a real one does. */
export function prepare(name) {
  feature = name === 'control' ? control : features[`./leaks/${name}.ts`]
  createApp(() => h('div', Array.from({ length: count.value }, (_, key) => h(feature.default, { key }))))
    .use(Knack).mount(host)
}

export async function cycle({ rounds, copies }) {
  for (let round = 0; round < rounds; round++) {
    count.value = copies
    await nextTick()
    const roots = [...host.firstElementChild.children]
    roots.forEach(root => feature.use?.(root))
    for (let waited = 0; !roots.every(feature.isActive); waited++) {
      if (waited > 100) {
        throw new Error(`A copy never became active: ${roots.find(root => !feature.isActive(root)).outerHTML}`)
      }
      await frame()
    }
    count.value = 0
    await nextTick()
  }
}
