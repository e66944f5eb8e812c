import { h, withDirectives } from 'vue'
import { expectCount, frames, rows, scrollFrames } from '../page/tools.js'

export const title = 'Scroll 120 frames through a 5,000-row infinite list'
export const count = 5000
export const rounds = 5
export const peers = ['element', 'vueuse']

export function createScene({ vInfiniteScroll }, count) {
  let calls = 0
  const load = () => void calls++
  const list = () => document.querySelector('.list')
  return {
    render: () => withDirectives(h('main', { class: 'list' }, rows(count)), [[vInfiniteScroll, load]]),
    run: () => scrollFrames(list(), 120, count * 10),
    async check() {
      expectCount('Pixels scrolled', list().scrollTop, count * 10)
      expectCount('Loads away from the end', calls, 0)
      list().scrollTo(0, count * 20)
      for (let frame = 0; frame < 120 && !calls; frame++) await frames()
      if (!calls) throw new Error('Nothing was loaded at the end.')
    },
  }
}
