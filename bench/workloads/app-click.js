import { h, withDirectives } from 'vue'
import { Records } from '../page/largeApp.js'
import { clickBeside, expectCount } from '../page/tools.js'

export const title = '20 clicks outside one menu'
export const count = 2000
export const rounds = 5
export const peers = ['element']

export const drive = page => clickBeside(page, 20)

export function createScene({ vClickoutside }, count) {
  let calls = 0
  const handler = () => calls++
  return {
    render: () => h('main', [withDirectives(h('nav', 'Menu'), [[vClickoutside, handler]]), h(Records, { count })]),
    prepare() {
      calls = 0
    },
    check: () => expectCount('Calls', calls, 20),
  }
}
