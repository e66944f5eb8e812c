import { h } from 'vue'
import { expectCount, rows } from '../page/tools.js'

export const title = 'Mount and unmount 2,000 `v-resize`, five times'
export const count = 2000
export const rounds = 11
export const peers = ['vueuse']

export function createScene({ vResize }, count) {
  let calls = 0
  const handler = () => calls++
  return {
    render: () => h('main', rows(count, () => [[vResize, handler]])),
    async run(remount) {
      calls = 0
      for (let time = 0; time < 5; time++) await remount()
    },
    check: () => expectCount('First sizes reported', calls, 5 * count),
  }
}
