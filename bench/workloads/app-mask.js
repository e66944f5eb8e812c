import { h, shallowRef, withDirectives } from 'vue'
import { Records } from '../page/largeApp.js'
import { countShown, expectCount, transitions } from '../page/tools.js'

export const title = 'Mask the rows on and off five times'
export const count = 2000
export const rounds = 3
export const peers = ['element']

export function createScene({ vLoading, MASK }, count) {
  const isLoading = shallowRef(false)
  return {
    render: () => withDirectives(h('main', h(Records, { count })), [[vLoading, isLoading.value]]),
    async run() {
      for (let step = 0; step < 10; step++) {
        isLoading.value = !isLoading.value
        await transitions()
        expectCount('Masks', countShown(MASK), Number(isLoading.value))
      }
    },
  }
}
