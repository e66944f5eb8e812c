import { describe, expect, it } from 'vitest'
import { nextTick } from 'vue'
import { $, expectNear, rect, settle, wheel } from '../support'
import { isReachable, mountWith } from './layer-fixture'

const MASK = '[data-knack-loading]'
const big = `<p style="flex: none; width: 900px; height: 500px; margin: 0">One</p>
  <p style="flex: none; height: 500px">Two</p>`
const scroller = 'width: 300px; height: 200px; overflow: auto;'

function expectCovered(expected: { left: number, top: number, width: number, height: number } = rect('#host')) {
  for (const name of ['left', 'top', 'width', 'height']) expectNear(rect(MASK)[name], expected[name])
  expect(isReachable(MASK)).toBe(true)
}

function visibleArea() {
  const { clientLeft, clientTop, clientWidth: width, clientHeight: height } = $('#host')
  return { left: rect('#host').left + clientLeft, top: rect('#host').top + clientTop, width, height }
}

describe('on a box that scrolls', () => {
  it.each([
    ['static', ''],
    ['bordered and padded', 'border: 7px solid; padding: 10px 25px 5px'],
    ['flex', 'display: flex; gap: 20px'],
    ['grid', 'display: grid; gap: 20px; place-items: center'],
    ['right-to-left', 'direction: rtl; padding: 12px'],
    ['reversed', 'display: flex; flex-direction: column-reverse'],
  ])('the mask covers the visible area in the frame of a scroll: %s', async (_, style) => {
    const state = await mountWith(
      `<div id="host" v-loading="on" style="${scroller} ${style}">${big}</div>`,
      { on: false },
    )
    const host = $('#host')
    const far = (to: number) => host.scrollTo(style.includes('rtl') ? -to : to, style.includes('reverse') ? -to : to)
    const layout = () => [
      host.scrollWidth, host.scrollHeight, host.scrollLeft, host.scrollTop, rect('p').x, rect('p').y,
    ]
    far(9999)
    const before = layout()
    state.on = true
    await nextTick()
    expect(layout()).toEqual(before)
    for (const to of [9999, 130, 0]) {
      far(to)
      expectCovered(visibleArea())
      expectNear(rect('progress').x + rect('progress').width / 2, rect(MASK).x + rect(MASK).width / 2)
    }
  })

  it('the wheel still scrolls, and the mask follows content that grows and shrinks', async () => {
    const state = await mountWith(`<ul id="host" v-loading="true" style="${scroller}">
      <li v-for="n in rows" style="height: 100px" /></ul>`, { rows: 5 })
    await wheel('#host', 100)
    await expect.poll(() => $('#host').scrollTop).toBeGreaterThan(0)
    for (const rows of [20, 3]) {
      state.rows = rows
      await settle(1)
      $('#host').scrollTop = 9999
      expect($('#host').scrollHeight).toBe(rows * 100)
      expectCovered(visibleArea())
    }
  })
})

it.each([
  [
    'a table',
    '<table id="host" v-loading="on" style="border-spacing: 9px"><tbody><tr><td>One</td></tr></tbody></table>',
  ],
  [
    'a table\'s body',
    '<table><thead><tr><th>Name</th></tr></thead><tbody id="host" v-loading="on"><tr><td>One</td></tr></tbody></table>',
  ],
  ['an image', '<img id="host" v-loading="on" width="200" height="100" style="display: block; margin: 30px">'],
  ['a textarea', '<textarea id="host" v-loading="on" />'],
  ['a drawing', '<svg id="host" v-loading="on" />'],
  [
    'a static box with a badge placed from outside',
    '<div id="host" v-loading="on">One<b style="position: absolute; top: 0; right: 0">2</b></div>',
  ],
  [
    'a box with a raised child',
    '<div id="host" v-loading="on"><div style="position: relative; z-index: 9999">One</div></div>',
  ],
  [
    'a box masked from the body',
    '<div style="position: relative; z-index: 50"><div id="host" v-loading.body="on">One</div></div>',
  ],
])('the mask covers %s, moves nothing, follows it and leaves no trace', async (_, host) => {
  const state = await mountWith(
    `<main><div id="above" style="height: 20px" />${host}<p>After</p></main>`,
    { on: false },
  )
  const all = [...document.querySelectorAll('main *')]
  const snapshot = () => [
    document.body.innerHTML, all.map(el => getComputedStyle(el).position + getComputedStyle(el).isolation),
  ]
  const layout = () => all.map(el => rect(el).toJSON())
  const before = layout()
  state.on = true
  await settle()
  expect(layout()).toEqual(before)
  expectCovered()
  $('#above').style.height = '70px'
  await settle()
  expectCovered()
  state.on = false
  await nextTick()
  const after = snapshot()
  expect(after[0]).not.toMatch(/inert|aria-busy|knack/)
  expect(after[1].join()).not.toContain('isolate')
})

it('the mask outlasts new text and a rewritten style', async () => {
  const state = await mountWith(
    '<div id="host" v-loading="true" :style="`height: ${height}px`">{{ height }}</div>',
    { height: 80 },
  )
  state.height = 120
  await settle(1)
  expectCovered()
})

it('a box that is shown later is covered then', async () => {
  const state = await mountWith(
    `<div v-show="isShown" id="host" v-loading="true" style="${scroller}">${big}</div>`,
    { isShown: false },
  )
  state.isShown = true
  await settle()
  $('#host').scrollTop = 300
  expectCovered(visibleArea())
})

it('a mask does not make an infinite list load again', async () => {
  const state = await mountWith(`<div v-loading="on" v-infinite-scroll="{ handler: () => { calls++ }, delay: 0 }"
    style="${scroller}">
    <p>One</p></div>`, { on: false, calls: 0 })
  await settle()
  for (const on of [true, false]) {
    state.on = on
    await settle()
  }
  expect(state.calls).toBe(1)
})

it('the mask stays under the page\'s own header', async () => {
  await mountWith(`<header style="position: fixed; inset: 0 0 auto; height: 50px; z-index: 1" />
    <div v-loading="true" style="height: 200px" />`)
  expect(isReachable('header')).toBe(true)
})

it.each([
  ['the window', ''], ['its panel', scroller],
])('on a box taller than %s the spinner is in view', async (_, style) => {
  await mountWith(
    `<div id="panel" style="${style}"><div v-loading="true" style="height: 5000px; overflow: hidden" /></div>`,
  )
  for (const top of [0, 4000]) {
    (style ? $('#panel') : window).scrollTo(0, top)
    await settle()
    expect(isReachable('progress')).toBe(true)
  }
})
