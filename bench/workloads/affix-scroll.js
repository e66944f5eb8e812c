import { h, withDirectives } from 'vue'
import { expectCount, frames, scrollFrames } from '../page/tools.js'

export const title = 'Scroll 120 frames past 200 affixed section headers'
export const count = 200
export const rounds = 5
export const peers = ['element']

export function createScene({ vAffix, ElAffix }, count) {
  function section(_, index) {
    const target = `#section-${index}`
    const header = () => h('header', `Section ${index}`)
    return h('section', { id: target.slice(1) }, [
      ElAffix ? h(ElAffix, { target }, header) : withDirectives(header(), [[vAffix, { target }]]),
    ])
  }
  return {
    render: () => h('main', { style: 'padding-bottom: 100vh' }, Array.from({ length: count }, section)),
    run: () => scrollFrames(window, 120, count * 300 - 200),
    async check() {
      await frames(2)
      const pinned = [...document.querySelectorAll('header')]
        .findIndex(header => Math.abs(header.getBoundingClientRect().top) < 1)
      expectCount('The header at the top', pinned, count - 1)
    },
  }
}
