import { describe, expect, test } from 'vitest'
import { $, click, isWebKit, key, rect, settle, type, wheel } from '../support'
import { box, isLocked, isReachable, mountWith } from './layer-fixture'
import { OwnDialog } from './dialog-fixture'
import { addMarkup, addStyle } from './platform-browser-fixture'

const PAGE = `<main style="height: 3000px"><header style="position: fixed; inset: 0 0 auto; height: 10px" />
  <nav style="position: sticky; top: 0"><button id="opener" @click="open = true">Open</button></nav></main>`
const MODAL = '<KnackLayer id="modal" v-model:open="open" modal><input></KnackLayer>'
const DIALOG = '<OwnDialog id="modal" v-model:open="open"><input></OwnDialog>'
const mount = (template: string, data = {}) => mountWith(template, { open: false, ...data }, {}, { OwnDialog })
const places = () => ['main', 'header', 'nav'].map(rect).map(({ x, y, width }) => [x, y, width])

describe.each([
  ['scrolls smoothly', 'html { scroll-behavior: smooth }'],
  ['has a scrollbar of its own design', '::-webkit-scrollbar { width: 10px }'],
  ['has a thin scrollbar', 'html { scrollbar-width: thin }'],
  ['clips what sticks out sideways', 'html, body { overflow-x: clip }'],
  ['scrolls in its body', 'html { overflow: hidden; height: 100% } body { overflow: auto; height: 100% }'],
])('a page that %s', (_, css) => {
  test.each([
    MODAL, DIALOG, '<KnackLayer v-model:open="open" lock style="position: fixed; top: 50px"><input></KnackLayer>',
  ])('stands still under %s', async (layer) => {
    addStyle(css)
    const state = await mount(PAGE + layer)
    for (const scroller of [window, document.body]) scroller.scrollTo({ top: 300, behavior: 'instant' })
    // WebKit keeps no gutter for a restyled scrollbar, so what is fixed grows into its room.
    if (isWebKit && css.includes('::-webkit')) $('header').style.width = '500px'
    const before = places()
    await click('#opener')
    expect(places()).toEqual(before)
    await wheel({ x: 700, y: 500 }, 200)
    expect(places()).toEqual(before)
    state.open = false
    await settle(2)
    expect(places()).toEqual(before)
  })
})

test.each([MODAL, DIALOG])('address suggestions that arrive late in the body can be picked over %s', async (layer) => {
  const state = await mount(PAGE + layer)
  scrollTo(0, 300)
  addMarkup('<div id="places" style="display: none; position: absolute; z-index: 1000; width: 200px"></div>')
  await click('#opener')
  await type('1')
  const list = $('#places')
  const { left, bottom } = rect('input')
  list.innerHTML = '<div>1 High Street</div>'
  Object.assign(list.style, { display: '', left: `${left}px`, top: `${bottom + scrollY + 30}px` })
  list.onmousedown = () => {
    $<HTMLInputElement>('input').value = list.textContent
    list.style.display = 'none'
  }
  await settle(1)
  expect(rect(list).top).toBeCloseTo(bottom + 30, 0)
  await click(list)
  expect([$<HTMLInputElement>('input').value, state.open]).toEqual(['1 High Street', true])
})

test('a drawer that slides into a clipped panel does not scroll the panel', async () => {
  addStyle('@keyframes slide { from { translate: 100% } } #modal { animation: slide 60s }')
  await mount(`<section style="position: relative; overflow: hidden; width: 500px; height: 300px">
    <button id="opener" @click="open = true">Open</button>
    <KnackLayer id="modal" v-model:open="open" modal in-place style="position: absolute; inset: 0 0 0 auto">
    <input></KnackLayer></section>`)
  await click('#opener')
  expect([$('section').scrollLeft, document.activeElement.localName]).toEqual([0, 'input'])
})

test.each([MODAL, DIALOG])('%s frees the page while a breakpoint hides it', async (layer) => {
  addStyle('.wide #modal { display: none }')
  await mount(PAGE + layer)
  await click('#opener')
  document.body.className = 'wide'
  try {
    await expect.poll(() => [isLocked(), isReachable('#opener')]).toEqual([false, true])
  }
  finally {
    document.body.removeAttribute('class')
  }
  await expect.poll(() => [isLocked(), isReachable('#opener'), isReachable('input')]).toEqual([true, false, true])
})

test('a dialog in a transformed dialog covers it, and both closing at once leave the page as it was', async () => {
  const state = await mount(`${PAGE}<KnackLayer v-model:open="open" modal style="${box(300, 100)}; translate: -50%">
    <button id="more" @click="inner = true">More</button>
    <KnackLayer id="inner" v-model:open="inner" modal><p style="height: 400px">Note</p></KnackLayer></KnackLayer>`,
  { inner: false })
  scrollTo(0, 300)
  const before = places()
  await click('#opener')
  await click('#more')
  await key('PageDown')
  expect([isReachable('#inner'), isReachable('#more'), places()]).toEqual([true, false, before])
  Object.assign(state, { open: false, inner: false })
  await settle(1)
  expect([isLocked(), document.querySelector('[inert]'), places()]).toEqual([false, null, before])
})
