import { h, shallowRef } from 'vue'
import { Records } from '../page/largeApp.js'
import { expectCount, frames } from '../page/tools.js'

export const title = 'Mount and unmount 1,000 tooltips'
export const count = 2000
export const rounds = 5
export const peers = ['element']

export function createScene({ withTooltip }, count) {
  const tooltips = shallowRef(0)
  const draw = (_, index) => withTooltip(`Note ${index}`, { class: 'hint' })
  return {
    render: () => h('main', [h(Records, { count }), h('div', Array.from({ length: tooltips.value }, draw))]),
    async run() {
      for (const wanted of [1000, 0]) {
        tooltips.value = wanted
        await frames(2)
        expectCount('Buttons', document.querySelectorAll('.hint').length, wanted)
      }
    },
  }
}
