import { expect, onTestFinished, test } from 'vitest'
import { createApp, h, ref } from 'vue'
import Knack, { showLoading, showMessage, showPicPreview, showPrompt, useMessages, useSelect } from 'vue-knack'
import { $, captureConsole, click, settle, type } from '../support'

const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'

/** Mounts a template in mode 2, the default. Unless a test captures the console, a deprecation warning fails it. */
async function mount(template: string, setup = () => ({})) {
  const app = createApp({ template, setup }).use(Knack)
  app.mount(document.body.appendChild(document.createElement('div')))
  onTestFinished(() => app.unmount())
  await settle(1)
}

test('the app is in mode 2, which drops an attribute that is false', async () => {
  captureConsole()
  await mount('<button :aria-expanded="false" />')
  expect($('button').hasAttribute('aria-expanded')).toBe(false)
})

test('masks draw their spinner and text', async () => {
  await mount('<p v-loading="{ text: \'Box\' }">One</p>')
  onTestFinished(showLoading({ text: 'Window', spinner: () => h('i', '*') }).close)
  expect([...document.querySelectorAll('[data-knack-loading]')].map(el => el.textContent)).toEqual(['Box', '*Window'])
  expect($('p progress').ariaLabel).toBe('Loading')
})

test.each([['text', 'Saved'], ['a function', () => h('b', 'Saved')]])('a message draws %s', async (_, content) => {
  await mount('<p />')
  onTestFinished(showMessage(content).close)
  await settle(1)
  expect($('[data-knack-message]').textContent).toBe('Saved')
})

test('a list of your own draws a message', async () => {
  // Mode 2 warns of any function that the user's own template takes as a component.
  captureConsole()
  await mount('<p v-for="item in messages" v-bind="item.props"><component :is="item.content" /></p>', useMessages)
  onTestFinished(showMessage('Saved').close)
  await settle(1)
  expect($('p[data-knack-message]').textContent).toBe('Saved')
})

test('a prompt draws, keeps its false states, and answers', async () => {
  await mount('<p />')
  const answer = showPrompt('Name')
  await settle(1)
  expect([$('input').ariaInvalid, $('[data-knack-part=confirm]').ariaBusy]).toEqual(['false', 'false'])
  await type('Ann')
  await click('[data-knack-part=confirm]')
  expect(await answer).toBe('Ann')
})

test('the preview draws its picture, and closes by its button', async () => {
  // The build warns of `draggable` in every mode, whatever its value.
  captureConsole()
  await mount('<p />')
  onTestFinished(showPicPreview(PICTURE).close)
  await expect.poll(() => $<HTMLImageElement>('dialog img').naturalWidth).toBe(9)
  expect($('dialog img').draggable).toBe(false)
  await click('[data-knack-pic-button=close]')
  expect(document.querySelector('dialog')).toBeNull()
})

test('a layer opens by v-model, with its attributes, and a click outside closes it', async () => {
  const open = ref(true)
  await mount(`<main style="height: 400px" />
    <KnackLayer v-model:open="open" class="own" transition="fade" :aria-busy="false">Inside</KnackLayer>`,
  () => ({ open }))
  expect([$('.own[data-knack-layer]').textContent, $('.own').ariaBusy]).toEqual(['Inside', 'false'])
  await click('main')
  await expect.poll(() => document.querySelector('[data-knack-layer]')).toBeNull()
})

test('a popper opens from its reference, which says so', async () => {
  await mount('<KnackPopper><template #reference><button>Menu</button></template>Inside</KnackPopper>')
  expect($('button').ariaExpanded).toBe('false')
  await click('button')
  await settle(1)
  expect([$('button').ariaExpanded, $('[data-knack-popper]').textContent]).toEqual(['true', 'Inside'])
})

test('an affix draws its slot, and pins', async () => {
  await mount(`<main style="height: 3000px; padding-top: 50px">
    <KnackAffix v-slot="{ fixed }">{{ fixed ? 'Pinned' : 'Loose' }}</KnackAffix></main>`)
  expect($('main').textContent).toBe('Loose')
  scrollTo(0, 300)
  await expect.poll(() => $('main').textContent).toBe('Pinned')
})

test('a select keeps its false states on the user\'s markup', async () => {
  await mount(`<input v-bind="inputProps">
    <ul v-bind="listProps"><li v-for="option in visibleOptions" v-bind="optionProps(option)">{{ option }}</li></ul>`,
  () => useSelect({ modelValue: ref('Oak'), options: ['Ash', 'Oak'] }))
  expect($('input').ariaExpanded).toBe('false')
  await click('input')
  expect([$('input').ariaExpanded, $('li').ariaSelected]).toEqual(['true', 'false'])
})
