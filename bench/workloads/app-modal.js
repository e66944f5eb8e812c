import { h, shallowRef } from 'vue'
import { Records } from '../page/largeApp.js'
import { countShown, expectCount, transitions } from '../page/tools.js'

export const title = 'Open and close a modal five times'
export const count = 2000
export const rounds = 3
export const peers = ['element']

export function createScene({ Modal }, count) {
  const open = shallowRef(false)
  return {
    render: () => h('main', [h(Records, { count }), h(Modal, { open: open.value }, () => h('input', { id: 'name' }))]),
    async run() {
      for (let step = 0; step < 10; step++) {
        open.value = !open.value
        await transitions()
        expectCount('Fields shown', countShown('#name'), Number(open.value))
      }
    },
  }
}
