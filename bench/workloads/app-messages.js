import { h } from 'vue'
import { Records } from '../page/largeApp.js'
import { countShown, expectCount, transitions } from '../page/tools.js'

export const title = 'Show and close five messages'
export const count = 2000
export const rounds = 3
export const peers = ['element']

export function createScene({ showMessage }, count) {
  return {
    render: () => h('main', h(Records, { count })),
    async run() {
      for (let time = 0; time < 5; time++) {
        const { close } = showMessage({ message: `Saved ${time}`, duration: 0, customClass: 'note' })
        await transitions()
        expectCount('Messages', countShown('.note'), 1)
        close()
        await transitions()
      }
    },
    check: () => expectCount('Messages left', countShown('.note'), 0),
  }
}
