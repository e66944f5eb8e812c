// Runs one workload with one library, which is the only one loaded.
import { createApp, shallowRef } from 'vue'
import { frames } from './tools.js'

const workloads = import.meta.glob('../workloads/*.js')
const libraries = import.meta.glob('../libraries/*.js')

window.load = async (name, libraryName) => {
  const workload = await workloads[`../workloads/${name}.js`]()
  const library = await libraries[`../libraries/${libraryName}.js`]()
  const isShown = shallowRef(true)
  let app
  let scene

  async function remount() {
    for (const value of [false, true]) {
      isShown.value = value
      await frames(2)
    }
  }

  window.bench = {
    async mount(count) {
      if (app) return
      scene = workload.createScene(library, count)
      app = createApp({ render: () => isShown.value ? scene.render() : null })
      app.mount('#app')
      await frames(5)
    },
    prepare: () => scene.prepare?.(),
    run: () => scene.run(remount),
    check: () => scene.check?.(),
    async unmount() {
      app.unmount()
      app = undefined
      scene = undefined
      await frames(2)
    },
  }
}
