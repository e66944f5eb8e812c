import { h } from 'vue'
import { clickBeside, expectCount, rows } from '../page/tools.js'

export const title = '20 real clicks beside 2,000 `v-clickoutside`'
export const count = 2000
export const rounds = 7
export const peers = ['element', 'vueuse']

export const drive = page => clickBeside(page, 20)

export function createScene({ vClickoutside }, count) {
  let calls = 0
  const handler = () => calls++
  return {
    render: () => h('main', rows(count, () => [[vClickoutside, handler]])),
    check: () => expectCount('Calls', calls, 20 * count),
  }
}
