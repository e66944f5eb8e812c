import { vi } from 'vitest'
import { reactive, ref } from 'vue'
import { useSelect } from 'vue-knack'
import { $, render, settle } from '../support'

export const AWAY = { x: 900, y: 600 }
export const named = (...labels: string[]) => labels.map(label => ({ value: label.toLowerCase(), label }))
export const WOODS = named('Ash', 'Oak', 'Red oak', 'Pine')

export const input = (attributes = '') => `<input v-bind="s.inputProps" aria-label="Wood" ${attributes}>`
export const LIST = `<ul v-bind="s.listProps" style="max-height: 100px; width: 200px; overflow: auto; margin: 0">
  <li v-for="option in s.visibleOptions" v-bind="s.optionProps(option)">{{ option.label }}</li></ul>`

/** Mounts a select in a form. `sent` gets what each submission holds. */
export async function mountField({ template = input() + LIST, model = ref(), state = {}, ...options } = {}) {
  const made = { model, state: reactive(state), sent: vi.fn(), s: undefined }
  render({
    template: `<form @submit.prevent="send">${template}<button id="send">Send</button>
      <button id="reset" type="reset">Reset</button></form>`,
    setup() {
      made.s = reactive(useSelect({ options: WOODS, modelValue: model, debounce: 0, ...options }))
      return { ...made, send: () => made.sent(formEntries()) }
    },
  })
  await settle(1)
  return made
}

export const formEntries = () => [...new FormData($('form'))].map(entry => entry.join('='))
export const options = () => [...document.querySelectorAll('[role=option]')].filter(el => el.checkVisibility())
export const shown = () => options().map(el => el.textContent)
export const option = (label: string) => options().find(el => el.textContent === label)
export const text = () => $<HTMLInputElement>('input').value
export const active = () => document.getElementById($('input').getAttribute('aria-activedescendant'))?.textContent
