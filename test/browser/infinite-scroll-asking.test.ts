// What is no request for more: a style of the status, a list out of sight, a reset, another box's scrolling.

import { describe, expect, test } from 'vitest'
import { $, settle, wheel } from '../support'
import { append, box, boxStyle, list, mountList, prepend, rows, toEnd } from './infinite-scroll-fixture'
import { gap, style } from './page-fixture'

const mount = options => mountList('v-infinite-scroll', options)

describe.each([['its box', box(), () => $('#list')], ['the page', list(), () => window]])(
  'a list that %s scrolls', (_, template, scroller) => {
    describe.each([
      ['hides it', '[data-status=loading] { display: none }'],
      ['hides its rows', '[data-status=loading] > * { display: none }'],
      ['slides a spinner in above it',
        '#hint { height: 0; transition: height .1s } #hint:has(+ [data-status=loading]) { height: 60px }'],
    ])('whose loading %s', (_, css) => {
      test.each([0, 30])('asks once for an empty page, with %i rows', async (count) => {
        const markup = `${style(css)}<div id="hint" />${template}`
        const { expectPages } = await mount({ template: markup, count, load: () => settle(3) })
        await toEnd(scroller())
        await settle(12)
        await expectPages(1)
      })
    })
  })

describe('a list with its own scrollbar waits', () => {
  test.each([
    ['far above the page', 'position: absolute; top: -9999px'],
    ['far beside the page', 'position: absolute; left: -9999px'],
    ['in a drawer above the window', 'position: fixed; bottom: 100%'],
    ['on the back of a card', 'transform: rotateY(180deg); backface-visibility: hidden'],
    ['clipped for screen readers', 'position: absolute; clip: rect(0 0 0 0)'],
  ])('%s', async (_, css) => {
    const template = `<div :style="state.css">${box()}</div>${gap(2000)}`
    const { state, expectPages } = await mount({ template, count: 0, load: append(10), state: { css } })
    await expectPages()
    state.css = ''
    await expectPages(1)
  })
})

describe('after a reset the reader is at the start of one page', () => {
  const slides = rows.replace('flex: none', 'scroll-snap-align: start')
  const replace = (state, { page }) => {
    if (page === 1) state.rows = []
    append(10)(state)
  }

  test.each([
    ['a strip from right to left', box('display: flex; direction: rtl'), 'left', { left: -1e6 }],
    ['a reversed column', box('display: flex; flex-direction: column-reverse'), 'top', { top: -1e6 }],
    ['a box that scrolls smoothly', box('scroll-behavior: smooth'), 'bottom', { top: 1e6 }],
    ['a box that snaps', box('scroll-snap-type: y mandatory', slides), 'bottom', { top: 1e6 }],
  ])('in %s', async (_, template, direction, end) => {
    const { options, expectPages } = await mount({ template, count: 0, load: replace, direction, resetKey: 1 })
    await expectPages(1)
    $('#list').scrollTo({ ...end, behavior: 'instant' })
    await expectPages(1, 2)
    options.resetKey = 2
    await expectPages(1, 2, 1)
    expect([$('#list').scrollTop, $('#list').scrollLeft].map(Math.abs)).toEqual([0, 0])
  })
})

test('a marker before the messages of a chat does not load for ever', async () => {
  const template = `<div style="${boxStyle}">${list('height: 20px', '')}${rows}</div>`
  const { expectPages } = await mount({ template, count: 20, load: prepend(10), direction: 'top' })
  await expectPages(1)
})

test('the wheel in a code block at the end of a resting list scrolls that block, and asks for nothing', async () => {
  const code = `<pre style="height: 99px; overflow: auto">${gap(900)}</pre>`
  const { expectPages } = await mount({ template: box('', rows + code), count: 1, load: () => {} })
  await expectPages(1)
  await wheel('pre', 50)
  await expectPages(1)
})

test('a list that gives way to a skeleton while it loads fills, and rests after an empty page', async () => {
  const template = `<p v-if="state.isBusy">Loading</p>${box('', rows, 'v-else')}`
  async function load(state, { page }) {
    state.isBusy = true
    await settle()
    if (page < 3) append(2)(state)
    state.isBusy = false
    return page < 9
  }
  const { expectPages } = await mountList('useInfiniteScroll', { template, count: 0, load, state: { isBusy: false } })
  await expectPages(1, 2, 3)
  await settle(8)
  await expectPages(1, 2, 3)
})
