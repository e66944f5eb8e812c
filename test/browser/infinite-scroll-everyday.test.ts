// Lists in the layouts that sites have, one situation to a test.

import { describe, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { $, expectNear, frames, isChromium, rect, render, settle, swipe, wheel } from '../support'
import {
  append, box, boxStyle, list, mountList, prepend, range, rows, slowLoader, toEnd,
} from './infinite-scroll-fixture'
import { gap, scroll, style } from './page-fixture'

const mount = options => mountList('v-infinite-scroll', options)
const toPageEnd = () => scroll(1e6)
const rowsAs = css => rows.replace('flex: none;', css)

async function rest() {
  await settle()
  await expect.poll(() => document.querySelector('[class*=-enter-], [class*=-move]')).toBeNull()
  await settle()
}

describe('a list that the page scrolls loads one page at its end', () => {
  const placed = '<div v-for="id in state.rows" :key="id" style="position: absolute; width: 50px; height: 50px"'
    + ' :style="{ top: id * 50 + \'px\' }" />'
  test.each([
    ['of placed cards, with no height', list('position: relative', placed)],
    ['of floats', list('', rowsAs('float: left; width: 100%;') + '<p>Loading</p>')],
    ['with display: contents', `<div style="display: grid">${list('display: contents')}</div>`],
    ['that is a table\'s body', `<table><tbody id="list" LIST>
      <tr v-for="id in state.rows" :key="id"><td style="height: 50px"></td></tr></tbody></table>`],
    ['in a centred wrapper that clips sideways',
      `<div style="width: 400px; margin: auto; overflow-x: hidden">${list()}</div>`],
    ['of rows that are drawn on demand', list('', rowsAs('content-visibility: auto; contain-intrinsic-size: 50px;'))],
    ['in an app as high as the window', `<div style="height: 100vh">${list('min-height: 100%')}</div>`],
    ['under zoom', `<div style="zoom: 0.9">${list()}</div>`],
  ])('%s', async (_, template) => {
    const { expectPages } = await mount({ template, count: 30, load: append(20) })
    await scroll(100)
    await expectPages()
    await toPageEnd()
    await expectPages(1)
    await toPageEnd()
    await expectPages(1, 2)
  })
})

test('a first page that makes no scrollbar on a large screen is followed by more', async () => {
  const template = `<div style="zoom: 0.5">${list()}</div>`
  const { expectPages } = await mount({ template, count: 0, load: append(10) })
  await expectPages(1, 2, 3)
})

test('rows with a slow progress bar do not hold up the filling', async () => {
  const template = style('@keyframes fill { from { width: 0 } }') + box('', rowsAs('animation: fill 60s; width: 9em;'))
  const { expectPages } = await mount({ template, count: 0, load: append(4) })
  await expectPages(1, 2)
})

test.each([0.67, 1.1])('a box under a zoom of %d loads at its end', async (zoom) => {
  const { expectPages } = await mount({ template: box(`zoom: ${zoom}; height: 301.3px`), load: append(10) })
  await toEnd()
  await expectPages(1)
})

test('a strip in a flex row loads one page at its right end', async () => {
  const template = `<div style="display: flex; width: 300px">${list('display: flex; overflow-x: auto')}</div>`
  const { expectPages } = await mount({ template, direction: 'right', load: append(10) })
  await scroll(0, $('#list'), 1e6)
  await expectPages(1)
})

test('a feed that snaps to its slides loads at the last, though a footer lies beyond', async () => {
  const slides = rowsAs('scroll-snap-align: start; min-height: 300px;') + gap(60)
  const { expectPages } = await mount({ template: box('scroll-snap-type: y mandatory', slides), count: 3 })
  await scroll(300, $('#list'))
  await expectPages()
  await toEnd()
  await expectPages(1)
})

describe('a list that is out of sight is paused', () => {
  test.each([
    'opacity: 0', 'transform: scaleY(0)', 'scale: 0', 'clip-path: inset(0 0 100% 0)', 'clip-path: circle(0)',
  ])('under %s', async (css) => {
    const { state, expectPages } = await mount({
      template: `<div :style="state.css">${list()}</div>${gap(100)}`,
      state: { css },
      count: 30,
      load: append(20),
    })
    await toPageEnd()
    await expectPages()
    state.css = ''
    await expectPages(1)
  })

  test('but one that waits for its first rows to fade in gets them', async () => {
    const template = `<div :style="{ opacity: Number(state.rows.length > 0) }">${box()}</div>`
    const { expectPages } = await mount({ template, count: 0, load: append(10) })
    await expectPages(1)
  })
})

describe('as its page goes', () => {
  test.each(['', 'mode="out-in"'])('by a transition %s, the router\'s scroll asks for nothing', async (mode) => {
    const state = reactive({ rows: range(60), isHere: true })
    const load = vi.fn(() => append(20)(state))
    render({
      template: `${style('.v-leave-active { transition: opacity 150ms } .v-leave-to { opacity: 0 }')}
        <Transition ${mode}><KeepAlive><Feed v-if="state.isHere" /><Other v-else /></KeepAlive></Transition>`,
      components: {
        Feed: { template: `<div id="list" v-infinite-scroll="load">${rows}</div>`, setup: () => ({ state, load }) },
        Other: { template: gap(5000) },
      },
      setup: () => ({ state }),
    })
    await scroll(1000)
    state.isHere = false
    await settle(1)
    await scroll(2300)
    await expect.poll(() => document.querySelector('#list')).toBeNull()
    await settle()
    expect(load).not.toHaveBeenCalled()
  })

  test('a load that ends afterwards starts no other', async () => {
    const slow = slowLoader()
    const { leave, expectPages } = await mount({ count: 0, load: slow.load })
    await leave()
    await slow.answer(append(1))
    await expectPages(1)
  })
})

test('a list that has ended loads again for another tab', async () => {
  const { state, options, expectPages } = await mount({
    count: 0,
    resetKey: 'a',
    load: state => (append(10)(state), !!state.hasMore),
  })
  await expectPages(1)
  Object.assign(state, { rows: [], hasMore: true })
  options.resetKey = 'b'
  await expectPages(1, 1)
  await toEnd()
  await expectPages(1, 1, 2)
})

describe.each(['auto', 'none'])('a chat with overflow-anchor: %s', (anchor) => {
  const date = '<div style="position: sticky; top: 0; height: 20px">Today</div>'
  const group = `<TransitionGroup id="list" tag="div" LIST style="${boxStyle}; overflow-anchor: ${anchor}">
    ${rows}</TransitionGroup>`
  const chat = content => box(`overflow-anchor: ${anchor}`, content)

  test.each([
    ['under a sticky date', chat(date + rows)],
    ['in a day\'s section', chat(`<section>${date}${rows}</section>`)],
    ['whose rows glide to their places', style('.v-move { transition: transform 100ms }') + group],
    ['whose rows slide in', style(`.v-enter-active { transition: all 100ms }
      .v-enter-from { opacity: 0; transform: translateY(30px) }`) + group],
    ['whose rows unfold', style(`.v-enter-active { transition: all 100ms }
      .v-enter-from { height: 0 !important }`) + group],
  ])('keeps the reader\'s place %s', async (_, template) => {
    const slow = slowLoader()
    const { expectPages } = await mount({ template, direction: 'top', count: 20, load: slow.load })
    await scroll(0, $('#list'))
    const { top } = rect('#row2')
    await slow.answer(prepend(10))
    await rest()
    expectNear(rect('#row2').top, top)
    await expectPages(1)
  })

  test('opened at a saved message near its top holds still through the last load', async () => {
    const slow = slowLoader()
    const { expectPages } = await mount({ template: chat(rows), direction: 'top', distance: 150, load: slow.load })
    await scroll(100, $('#list'))
    await slow.answer(state => (prepend(1)(state), false))
    expectNear(rect('#row2').top, rect('#list').top)
    await expectPages(1)
  })

  test('holds a reader while messages come, and follows an answer that is being written at its end', async () => {
    const answer = '<p id="answer" style="margin: 0">{{ state.text }}</p>'
    const { state } = await mount({ template: chat(rows + answer), direction: 'top', count: 20, state: { text: 'A' } })
    for (let word = 0; word < 4; word++) {
      state.text += ' and so on'.repeat(8)
      await frames(1)
    }
    await settle()
    expectNear(rect('#answer').bottom, rect('#list').bottom)
    await scroll(300, $('#list'))
    append(3)(state)
    await settle()
    expectNear(rect('#row6').top, rect('#list').top)
  })
})

describe.each(['wheel', ...isChromium ? ['finger'] : []])('where nothing can scroll, the %s asks for more', (way) => {
  const push = down => way === 'wheel'
    ? wheel({ x: 100, y: 150 }, down)
    : swipe({ x: 100, y: 150 }, { x: 100, y: 150 - down })

  test.each([['a box', box()], ['the page', list()]])('in %s whose last page was empty', async (_, template) => {
    const load = (state, { page }) => page > 1 && append(20)(state) || true
    const { expectPages } = await mount({ template, count: 4, load })
    await expectPages(1)
    await push(-100)
    await expectPages(1)
    await push(100)
    await expectPages(1, 2)
  })

  test('in a short list that waits for the first scroll', async () => {
    const { expectPages } = await mount({ count: 4, immediate: false, load: append(20) })
    await expectPages()
    await push(100)
    await expectPages(1)
  })
})

test('a list whose box scrolls only under the mouse loads at its end', async () => {
  const css = style('#list { overflow: hidden; height: 300px; scrollbar-width: none } #list:hover { overflow: auto }')
  const { expectPages } = await mount({ template: css + list(), load: append(10) })
  await expectPages()
  await toEnd()
  await expectPages(1)
})

test.each([
  '[data-status=loading] { display: none }',
  '[data-status=loading] > * { display: none }',
  '[data-status=idle] { padding-bottom: 40px; transition: padding 50ms }',
  '[data-status=loading] { overflow: hidden !important }',
  '[data-status=loading]::after { content: ""; display: block; height: 400px }',
])('%s starts no loop where the server has nothing new', async (css) => {
  const { expectPages } = await mount({ template: style(css) + box(), count: 3, load: () => settle(2) })
  await frames(30)
  await expectPages(1)
})

test.each([
  ['a set', () => new Set(['oak']), key => key.add('ash')],
  ['a set in a list', () => [new Set(['oak'])], key => key[0].add('ash')],
  ['a date', () => ({ since: new Date(0) }), key => Object.assign(key, { since: new Date(1) })],
])('a resetKey with %s counts by its content', async (_, make, change) => {
  const { options, expectPages } = await mount({ count: 0, resetKey: make(), load: append(10) })
  await expectPages(1)
  options.resetKey = make()
  await expectPages(1)
  change(options.resetKey)
  await expectPages(1, 1)
})
