// Lists whose size does not tell how much they hold, and whose surroundings move without a scroll.

import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { useInfiniteScroll } from 'vue-knack'
import { $, click, key, render, settle, wheel } from '../support'
import { append, box, boxStyle, list, mountList, rows, toEnd } from './infinite-scroll-fixture'
import { gap, scroll, style } from './page-fixture'

const mount = options => mountList('v-infinite-scroll', options)
const panel = content => `<div id="panel" style="${boxStyle}">${content}</div>`

describe('a list that is longer than its rows fills the view', () => {
  test.each([
    ['by a least height', gap(100) + list('min-height: 100vh')],
    ['beside a tall sidebar', `<div style="display: flex; padding-top: 100px">${gap(2000)}${list('flex: 1')}</div>`],
    ['in a grid', `<div style="display: grid; grid: auto / 9em 1fr; padding-top: 100px">${gap(2000)}${list()}</div>`],
    ['by a height', gap(100) + list('height: 100vh')],
  ])('%s', async (_, template) => {
    const { expectPages } = await mount({ template, count: 0, load: append(5) })
    await expectPages(1, 2, 3)
    await scroll(200)
    await expectPages(1, 2, 3, 4)
  })

  test('but one that is as long as all of its rows, and draws a few, waits for its end', async () => {
    const { expectPages } = await mount({ template: list('height: 5000px'), count: 16, load: () => {} })
    await scroll(400)
    await expectPages()
    await toEnd(window)
    await expectPages(1)
  })
})

test.each([
  ['the page', rows + list('', ''), [1, 2, 3], () => window],
  ['a panel', panel(rows + list('height: 20px', 'Loading')), [1, 2], () => $('#panel')],
])('a marker after the rows fills %s, and loads at its end', async (_, template, pages, scroller) => {
  const { expectPages } = await mount({ template, count: 0, load: append(5) })
  await expectPages(...pages)
  await toEnd(scroller())
  await expectPages(...pages, pages.length + 1)
})

describe('the page', () => {
  test.each([
    ['body', 'body'], ['html', 'html'], ['a wrapper that grows', '#grows'], ['the window', () => window],
    ['the document', () => document],
  ])('scrolls a list whose scroller is named as %s', async (_, scroller) => {
    const template = `<div id="grows" style="overflow: auto">${list()}</div>`
    const load = (state, { page }) => page < 9 && append(10)(state)
    const { expectPages } = await mount({ template, count: 0, load, scroller })
    await expectPages(1, 2)
    await toEnd(window)
    await expectPages(1, 2, 3)
  })

  test.each([
    ['window', () => window], ['document', () => document], ['body', () => document.body],
    ['root', () => document.documentElement],
  ])('may be the list, as its %s', async (_, element) => {
    const count = ref(0)
    render({
      template: '<div v-for="id in count" style="height: 500px" />',
      setup() {
        useInfiniteScroll(element, () => ++count.value < 9, { delay: 0 })
        return { count }
      },
    })
    await expect.poll(() => count.value).toBe(2)
    await toEnd(window)
    await settle(4)
    expect(count.value).toBe(3)
  })
})

describe('with no scroll, and no change in the list', () => {
  test('a list loads once a banner above it in its panel has gone', async () => {
    const template = panel('<div v-show="state.hasBanner" style="height: 400px" />' + list())
    const { state, expectPages } = await mount({ template, count: 0, load: append(10), state: { hasBanner: true } })
    await expectPages()
    state.hasBanner = false
    await expectPages(1)
  })

  test('a list loads once a class further out has hidden most of its rows', async () => {
    const template = style('.few #list > :nth-child(n + 3):nth-child(-n + 10) { display: none }')
      + `<div :class="{ few: state.isFew }">${box()}</div>`
    const { state, expectPages } = await mount({ template, load: append(10), state: { isFew: false } })
    state.isFew = true
    await expectPages(1)
  })
})

test.each([
  ['the box', list('height: 300px; overflow: hidden', `<div MOVED>${rows}</div>`)],
  ['what it moves', `<div style="height: 300px; overflow: hidden">${list('', rows, 'MOVED')}</div>`],
])('a scroller that moves its content by a transform loads at the end, with the list as %s', async (_, markup) => {
  const template = markup.replace('MOVED', ':style="{ transform: `translateY(${-state.moved}px)` }"')
  const { state, expectPages } = await mount({ template, load: append(10), state: { moved: 0 } })
  await expectPages()
  state.moved = 200
  await expectPages(1)
  state.moved = 700
  await expectPages(1, 2)
})

test('a skeleton that is taller than the page which replaces it does not end the filling', async () => {
  const template = box('', `${rows}<div v-if="state.isBusy" style="height: 600px" />`)
  async function load(state) {
    state.isBusy = true
    await settle()
    append(4)(state)
    state.isBusy = false
  }
  const { expectPages } = await mount({ template, count: 0, load, state: { isBusy: false } })
  await expectPages(1, 2)
})

test('pictures with no size of their own are waited for, not taken for room to fill', async () => {
  const address = `/held-picture/${crypto.randomUUID()}`
  const template = box('', `<img v-for="id in state.rows" :key="id" src="${address}" style="display: block">`)
  const load = (state, { page }) => page < 9 && append(4)(state)
  const { expectPages } = await mount({ template, count: 0, load })
  await expectPages(1)
  await fetch(address, { method: 'POST' })
  await expectPages(1, 2)
})

test.each(['End', 'PageDown', 'ArrowDown'])('%s asks for more where the last page was empty', async (name) => {
  const { expectPages } = await mount({ template: box('', rows, 'tabindex="0"'), count: 2, load: () => {} })
  await expectPages(1)
  await click('#list')
  await key(name)
  await expectPages(1, 2)
})

test('a key in a field asks for nothing', async () => {
  const { expectPages } = await mount({ template: '<input>' + list(), count: 2, load: () => {} })
  await click('input')
  await key('End')
  await expectPages(1)
})

test('a custom element that scrolls its rows in its shadow root fills, and loads at its end', async () => {
  const load = (state, { page }) => page < 9 && append(4)(state)
  const { options, expectPages } = await mount({ template: list(), count: 0, load, disabled: true })
  $('#list').attachShadow({ mode: 'open' }).innerHTML = `<div style="${boxStyle}"><slot></slot></div>`
  options.disabled = false
  await expectPages(1, 2)
  await toEnd($('div', $('#list').shadowRoot))
  await expectPages(1, 2, 3)
})

test('a wall in CSS columns, which shuffles as it grows, loads one page at its end', async () => {
  const template = list('columns: 3', rows.replace('flex: none', 'break-inside: avoid')) + gap(100)
  const { expectPages } = await mount({ template, count: 90, load: append(60) })
  await toEnd(window)
  await expectPages(1)
})

test('after a failure, a list that is too short to leave asks again at a turn of the wheel', async () => {
  const load = () => Promise.reject(new Error('Offline'))
  const { expectPages } = await mount({ count: 0, load, onError() {} })
  await expectPages(1)
  await wheel('#list', 100)
  await expectPages(1, 1)
})

test('a reset leaves the list\'s scroll margin clear', async () => {
  const template = gap(400) + list('scroll-margin-top: 60px') + gap(900)
  const { options } = await mount({ template, count: 60, load: () => false, resetKey: 'old' })
  await scroll(1500)
  options.resetKey = 'new'
  await expect.poll(() => scrollY).toBe(340)
})
