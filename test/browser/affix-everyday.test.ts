// Sidebars and bars in the layouts that sites have, one situation to a test.

import { describe, expect, test } from 'vitest'
import { $, expectNear, frames, rect, settle } from '../support'
import { bar, expectBar, layouts, mountAffix, next } from './affix-fixture'
import { renderBoth, transitions } from './element-fixture'
import { gap, scroll } from './page-fixture'

const mount = (template, options = {}, state = {}) => mountAffix('v-affix', template, options, { state })
const isAffixed = () => $('#bar').hasAttribute('data-affixed')
const ended = selector =>
  Promise.allSettled($(selector).getAnimations().map(each => each.finished)).then(() => settle())

describe.each(layouts)('with $layout', ({ column }) => {
  test('a bar follows a menu that collapses by a transition', async () => {
    const { state } = await mount(`<div id="main" style="transition: margin-left 80ms"
      :style="{ marginLeft: state.menu + 'px' }">${column()}</div>`, {}, { menu: 200 })
    await scroll(600)
    state.menu = 50
    await settle(1)
    await ended('#main')
    expectBar({ top: 20, left: 50, right: rect('#main').right })
  })

  test('a padded bar of a percentage width keeps its size, follows its column, and is left with no size', async () => {
    const { state } = await mount(`<div :style="{ width: state.width + 'px' }">
      ${column(bar('width: 50%; padding: 10px 5%; border: 2px solid'))}</div>`, {}, { width: 800 })
    await scroll(600)
    expectBar({ top: 20, width: 484, height: 64 })
    state.width = 400
    await settle()
    expectBar({ top: 20, width: 244, height: 64 })
    await scroll(0)
    expect([$('#bar').style.width, $('#bar').style.height]).toEqual(['50%', '40px'])
  })

  test.each([
    ['a rule', '[data-affixed] { display: none }', ''],
    ['v-show', '', 'v-show="!state.isPinned"'],
  ])('a bar that %s hides while it is pinned changes once each way, and moves nothing', async (_, css, attributes) => {
    const changes = []
    const { state } = await mount(`<component is="style">${css}</component>${column(bar('', attributes))}`, {
      onChange(fixed) {
        changes.push(fixed)
        state.isPinned = fixed
      },
    }, { isPinned: false })
    await scroll(300)
    await frames(12)
    expect([changes, scrollY, rect('#next').top]).toEqual([[true], 300, 40])
    expect($('#bar').checkVisibility({ visibilityProperty: true })).toBe(false)
    await scroll(100)
    await frames(6)
    expect([changes, scrollY]).toEqual([[true, false], 100])
    expect($('#bar').checkVisibility({ visibilityProperty: true })).toBe(true)
    expectBar({ top: 200, height: 40 })
  })

  test.each([
    ['makes it fixed', '[data-affixed] { position: fixed; top: 0; left: 0; right: 0 }'],
    ['makes it taller', '#bar[data-affixed] { height: 120px !important }'],
    ['slides it in', '@keyframes in { from { transform: translateY(-100%) } } [data-affixed] { animation: in 90ms }'],
    ['hides a banner above', 'body:has([data-affixed]) #banner { display: none }'],
    ['enlarges a banner above', 'body:has([data-affixed]) #banner { height: 200px !important }'],
  ])('a style that %s while it is pinned starts no loop', async (_, css) => {
    const above = `<div id="banner" style="height: 100px"></div>${gap(200)}`
    const { changes } = await mount(`<component is="style">${css}</component>${column(bar(), above)}`)
    await scroll(295)
    await frames(25)
    const count = changes.length
    await frames(10)
    expect([changes.length, changes[0]]).toEqual([count, true])
    expect(count).toBeLessThanOrEqual(5)
  })

  test('a bar in a closed <details> pins once that is opened', async () => {
    await mount(`<details><summary>More</summary>${column()}</details>${gap(2000)}`)
    await scroll(600)
    $<HTMLDetailsElement>('details').open = true
    await settle()
    await scroll(700)
    expectBar({ top: 20 })
    expect(isAffixed()).toBe(true)
  })

  test('a bar follows a change of zoom', async () => {
    await mount(column())
    await scroll(600)
    $('#page').style.zoom = '1.25'
    await settle()
    await scroll(900)
    // Engines differ in whether they zoom the coordinates that they report.
    expectBar({ top: rect('#bar').height / 2 })
    expect(isAffixed()).toBe(true)
  })
})

describe.each([
  ['a flex row', 'display: flex', 'flex: none', 'flex: 1'],
  ['floats', 'display: flow-root', 'float: left', 'margin-left: 200px'],
])('a sidebar in %s', (_, row, side, main) => {
  const page = `${gap(100)}<div id="row" style="${row}"><aside style="width: 200px; ${side}">
    <div id="bar" AFFIX><div :style="{ height: state.side + 'px' }"></div></div></aside>
    <main style="${main}" :style="{ height: state.main + 'px' }"></main></div>
    <footer style="height: 1500px; overflow-anchor: none"></footer>`
  const mountSidebar = state => mount(page, { target: '#row' }, state)

  test('that is taller than the article never covers the footer', async () => {
    await mountSidebar({ side: 900, main: 300 })
    await scroll(600)
    expectNear(rect('#bar').bottom, rect('footer').top)
  })

  test('that has stopped at the end goes back to its line when the article grows', async () => {
    const { state } = await mountSidebar({ side: 400, main: 1000 })
    await scroll(800)
    state.main = 2000
    await settle()
    expectBar({ top: 20 })
  })

  test('that opens a section at the end grows upward', async () => {
    const { state } = await mountSidebar({ side: 200, main: 1000 })
    await scroll(850)
    state.side = 500
    await settle()
    expectNear(rect('#bar').bottom, rect('footer').top)
  })

  test('that outgrows the article while pinned pushes the footer down', async () => {
    const { state } = await mountSidebar({ side: 200, main: 800 })
    await scroll(400)
    state.side = 1200
    await settle()
    expectNear(rect('#bar').top, rect('#row').top)
    expectNear(rect('#bar').bottom, rect('footer').top)
  })

  test('goes up with an article that collapses', async () => {
    const { state } = await mountSidebar({ side: 300, main: 2000 })
    await scroll(600)
    state.main = 600
    await settle()
    expectNear(rect('#bar').bottom, rect('footer').top)
  })
})

test.each([
  ['el-dialog', '.el-overlay-dialog'],
  ['el-drawer', '.el-drawer__body'],
])('a bar in a long %s pins to what scrolls it', async (tag, scroller) => {
  const vm = await renderBoth({
    data: () => ({ open: false }),
    template: `<${tag} v-model="open">${gap(200)}<div>${bar().replace('AFFIX', 'v-affix="10"')}</div>
      ${next}${gap(3000)}</${tag}>`,
  })
  vm.open = true
  await transitions()
  const { left, width } = rect('#bar')
  await scroll(900, $(scroller))
  expectBar({ top: rect(scroller).top + 10, left, width })
})

describe.each(layouts)('in a custom scrollbar\'s box, with $layout', ({ column }) => {
  test('a bar pins to the box once a script scrolls it', async () => {
    await mount(`${gap(100)}<div id="panel" style="height: 400px; overflow: hidden">${column()}</div>${gap(2000)}`)
    await scroll(600, $('#panel'))
    expectBar({ top: 120 })
    expect(isAffixed()).toBe(true)
    await scroll(0, $('#panel'))
    expectBar({ top: 400 })
    expect(isAffixed()).toBe(false)
  })
})

test.each(layouts)('a bar pins in a body that scrolls in the window\'s place, with $layout', async ({ column }) => {
  document.documentElement.style.cssText = 'height: 100%; overflow: hidden'
  document.body.style.cssText = 'height: 100%; overflow: auto'
  await mount(column())
  await scroll(600, document.body)
  expectBar({ top: 20 })
  expect(isAffixed()).toBe(true)
})

describe.each(layouts)('out of sight, with $layout', ({ column }) => {
  const isSeen = () => $('#bar').contains(document.elementFromPoint(rect('#bar').left + 20, rect('#bar').top + 20))

  test.each([
    ['collapsed', 'height: 0', ''],
    ['cut short above it', 'max-height: 100px', ''],
    ['narrowed to nothing', 'width: 0', 'width: 300px'],
    ['slid aside by a margin', 'width: 300px', 'margin-left: 300px; width: 300px'],
    ['slid aside by a transform', 'width: 300px', 'transform: translateX(100%)'],
  ])('a bar whose section is %s does not show or pin, until that is undone', async (_, outer, inner) => {
    const { state, changes } = await mount(`<div style="overflow: hidden" :style="state.isAway && '${outer}'">
      <div :style="state.isAway && '${inner}'">${column()}</div></div>${gap(3000)}`, {}, { isAway: true })
    await scroll(600)
    expect([isSeen(), changes]).toEqual([false, []])
    state.isAway = false
    await settle()
    await scroll(600)
    expectBar({ top: 20 })
    expect([isSeen(), changes]).toEqual([true, [true]])
    state.isAway = true
    await settle()
    expect([isSeen(), isAffixed()]).toEqual([false, false])
  })
})

test('a pinned bar goes with a tab that is swiped away, and comes back with it', async () => {
  await mount(`<div id="tabs" style="display: flex; width: 400px; margin-left: 450px; overflow-x: auto">
    <div style="flex: 0 0 400px">${gap(300)}${bar()}${gap(3000)}</div><div style="flex: 0 0 400px"></div></div>`)
  await scroll(600)
  await scroll(0, $('#tabs'), 400)
  expect([isAffixed(), document.elementFromPoint(200, 40) === $('#bar')]).toEqual([false, false])
  await scroll(0, $('#tabs'), 0)
  expectBar({ top: 20, left: 450 })
})

test('a header in a wrapper that clips stays pinned while it slides itself away', async () => {
  const header = bar('', ':style="{ transform: state.transform }"')
  const { state, changes } = await mount(`<div style="overflow: hidden">${header}${gap(3000)}</div>`, { offset: 0 }, {
    transform: 'none',
  })
  await scroll(600)
  for (const transform of ['translateY(-100%)', 'translateX(-100%)', 'none']) {
    state.transform = transform
    await settle()
  }
  expect(changes).toEqual([true])
  expectBar({ top: 0 })
})
