import { h } from 'vue'
import { clickOutside, expectCount, rows } from '../page/tools.js'

export const title = 'Mount and unmount 2,000 `v-clickoutside`, five times'
export const count = 2000
export const rounds = 11
export const peers = ['element', 'vueuse']

export function createScene({ vClickoutside }, count) {
  let calls = 0
  const handler = () => calls++
  return {
    render: () => h('main', rows(count, () => [[vClickoutside, handler]])),
    async run(remount) {
      for (let time = 0; time < 5; time++) await remount()
    },
    async check() {
      await clickOutside()
      expectCount('Calls for one click afterwards', calls, count)
    },
  }
}
