import { h, shallowRef } from 'vue'
import { clickOutside, expectCount, frames, rows } from '../page/tools.js'

export const title = 'Re-render 2,000 elements with inline bindings 20 times'
export const count = 2000
export const rounds = 7
// Element Plus has no resize directive, and VueUse's go on calling the first render's handler.
export const peers = []

export function createScene({ vResize, vClickoutside }, count) {
  const version = shallowRef(0)
  let latestCalls = 0
  return {
    render() {
      const rendered = version.value
      return h('main', { 'data-version': rendered }, rows(count, () => [
        [vResize, { handler: () => rendered === 20 && latestCalls++, box: 'content-box' }],
        [vClickoutside, () => rendered === 20 && latestCalls++],
      ]))
    },
    async run() {
      while (version.value < 20) {
        version.value++
        await frames()
      }
    },
    async check() {
      document.querySelector('main').style.width = '500px'
      await frames(2)
      await clickOutside()
      expectCount('Calls of the last render\'s handlers', latestCalls, 2 * count)
    },
  }
}
