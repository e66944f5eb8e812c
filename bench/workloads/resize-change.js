import { h } from 'vue'
import { expectCount, frames, rows } from '../page/tools.js'

export const title = '2,000 observed elements change size 20 times'
export const count = 2000
export const rounds = 5
export const peers = ['vueuse']

export function createScene({ vResize }, count) {
  let calls = 0
  const handler = () => calls++
  return {
    render: () => h('main', rows(count, () => [[vResize, handler]])),
    async run() {
      calls = 0
      for (let time = 1; time <= 20; time++) {
        document.querySelector('main').style.width = `${600 - time}px`
        await frames(2)
      }
    },
    check: () => expectCount('Sizes reported', calls, 20 * count),
  }
}
