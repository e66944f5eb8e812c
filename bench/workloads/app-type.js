import { h, shallowRef } from 'vue'
import { Records } from '../page/largeApp.js'
import { expectCount, frameIn, transitions } from '../page/tools.js'

export const title = 'Type 40 letters in a modal'
export const count = 2000
export const rounds = 5
export const peers = ['element']

export async function drive(page) {
  for (const letter of 'abcde'.repeat(8)) {
    await page.keyboard.press(letter)
    await frameIn(page)
  }
}

export function createScene({ Modal }, count) {
  const open = shallowRef(false)
  const text = shallowRef('')
  // The count of letters makes each key change the document.
  const Form = {
    render: () => [
      h('input', { id: 'name', value: text.value, onInput: ({ target }) => { text.value = target.value } }),
      h('p', `${text.value.length} letters`),
    ],
  }
  return {
    render: () => h('main', [h(Records, { count }), h(Modal, { open: open.value }, () => h(Form))]),
    async prepare() {
      open.value = true
      text.value = ''
      await transitions()
      document.querySelector('#name').focus()
    },
    check: () => expectCount('Letters', text.value.length, 40),
  }
}
