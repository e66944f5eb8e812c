// Bars among the styles and scripts that sites already have.

import { describe, expect, onTestFinished, test } from 'vitest'
import { $, expectNear, frames, rect, settle, wheel } from '../support'
import { bar, expectBar, expectBox, layouts, mountAffix, next, panel } from './affix-fixture'
import { gap, scroll, style } from './page-fixture'

const mount = (template, options, state) => mountAffix('v-affix', template, options, { state })
const isAffixed = () => $('#bar').hasAttribute('data-affixed')
const idAt = (x, y) => document.elementFromPoint(x, y)?.id

function restyle(el, css) {
  el.style.cssText = css
  onTestFinished(() => el.removeAttribute('style'))
  return settle()
}

describe.each(layouts)('with $layout', ({ column }) => {
  test('a bar keeps a z-index of its own', async () => {
    const drawer = '<div id="drawer" style="position: fixed; z-index: 50; inset: 0 auto 0 0; width: 99px" />'
    await mount(style('#bar { z-index: 10 }') + drawer + column())
    await scroll(600)
    expect([idAt(50, 40), idAt(150, 40)]).toEqual(['drawer', 'bar'])
  })

  test('a header that lies over the hero pushes nothing, and pins', async () => {
    await mount(column(bar('position: absolute; left: 100px; right: 100px')))
    expectBox('#next', { top: 300 })
    expectBar({ top: 300, left: 100 })
    const { width } = rect('#bar')
    await scroll(600)
    expect(scrollY).toBe(600)
    expectBox('#next', { top: -300 })
    expectBar({ top: 20, left: 100, width })
    expect(isAffixed()).toBe(true)
    await scroll(0)
    expectBar({ top: 300, left: 100, width })
  })

  test('a bar that is nudged from its place starts there, and keeps to its side', async () => {
    await mount(column(bar('position: relative; top: -15px; left: 30px; width: 200px')))
    expectBar({ top: 285, left: 30 })
    await scroll(600)
    expectBar({ top: 20, left: 30 })
    expectBox('#next', { top: -260 })
  })

  test('a bar that a media query fixes to the bottom is left there', async () => {
    await mount(style('#bar { position: fixed; inset: auto 0 0 }') + column())
    await scroll(600)
    expectBar({ bottom: innerHeight })
    expectBox('#next', { top: -300 })
  })

  test('a bar that its pinned style makes fixed leaves no hole', async () => {
    await mount(style('[data-affixed] { position: fixed; top: 0 }') + column())
    await scroll(600)
    await settle()
    expectBar({ top: 20 })
    expectBox('#next', { top: -260 })
  })

  test('a bar stays under a lock that fixes the body', async () => {
    await mount(column())
    await scroll(600)
    await restyle(document.body, 'position: fixed; top: -600px; width: 100%')
    expectBar({ top: 20 })
    expect(isAffixed()).toBe(true)
    document.body.style.cssText = ''
    await scroll(600)
    expectBar({ top: 20 })
    await scroll(0)
    expectBar({ top: 300 })
  })

  test('a bar stays under a lock that hides the overflow of both root and body', async () => {
    await mount(column())
    await scroll(600)
    await restyle(document.documentElement, 'overflow: hidden')
    await restyle(document.body, 'overflow: hidden')
    expectBar({ top: 20 })
  })

  test('a smooth jump passes a header that shrinks, and arrives', async () => {
    await mount(style('#bar { transition: height .1s } #bar[data-affixed] { height: 20px !important }') + column())
    scrollTo({ top: 2000, behavior: 'smooth' })
    await expect.poll(() => scrollY).toBe(2000)
    await settle()
    expectBar({ top: 20 })
  })

  test.each(['body', 'html', '#page'])('a scroller named %s that does not scroll stands for the page', async (name) => {
    await mount(column(), { scroller: name })
    await scroll(600)
    expectBar({ top: 20 })
  })

  test('a bar clears the heading that the address led to before it was pinned', async () => {
    const { options } = await mount(column(bar(), gap(300), gap(900) + next + gap(2000)), { disabled: true })
    const start = location.href
    onTestFinished(() => history.replaceState(null, '', start))
    location.replace('#next')
    await expect.poll(() => rect('#next').top).toBe(0)
    Object.assign(options, { disabled: false, scrollPadding: true })
    await settle()
    expectBox('#next', { top: 60 })
  })

  test('the window can be named as the scroller', async () => {
    await mount(gap(100) + panel(column(bar(), gap(50)), 'height: 2000px') + gap(900), { scroller: () => window })
    await scroll(600)
    expectBar({ top: 20 })
  })

  test('a pinned bar stays while its page fades out', async () => {
    const { state } = await mount(
      style('.v-leave-active { transition: opacity 9s } .v-leave-to { opacity: 0 }')
      + `<Transition><main v-if="state.isHere">${column()}</main></Transition>`, {}, { isHere: true })
    await scroll(600)
    state.isHere = false
    await settle()
    expectBar({ top: 20 })
    expect(isAffixed()).toBe(true)
    $('main').getAnimations()[0].finish()
    await expect.poll(() => document.querySelector('#bar, [data-affix-placeholder]')).toBeNull()
  })
})

describe('a bar that sticky cannot hold', () => {
  const short = (content, css = '') => `${gap(300)}<div id="row" style="${css}">${content}</div>${gap(3000)}`

  test.each([
    ['a rule for its next sibling', '#bar + #next { margin-top: 30px }'],
    ['stripes', '#row > :nth-child(2) { height: 90px !important }'],
    ['a gap between all children', '#row > * + * { margin-top: 16px }'],
  ])('leaves its neighbour in place under %s', async (_, css) => {
    await mount(style(css) + short(bar() + next))
    const { top, height } = rect('#next')
    await scroll(600)
    expectBar({ top: 20 })
    expectBox('#next', { top: top - 600, height })
  })

  test('keeps the look of a last child', async () => {
    await mount(style('#row > :not(:last-child) { border-bottom: 1px solid }') + short(next + bar()))
    await scroll(600)
    expectBar({ top: 20, height: 40 })
    expect(getComputedStyle($('#bar')).borderBottomWidth).toBe('0px')
  })

  test('keeps a height that is a percentage', async () => {
    await mount(short(bar('height: 100%'), 'height: 60px'))
    await scroll(600)
    expectBar({ top: 20, height: 60 })
  })

  test('keeps a greatest width that is a percentage, in a row wider than the window', async () => {
    await mount(short(bar('max-width: 60%'), 'width: 2000px'))
    await scroll(600)
    expectBar({ top: 20, width: 1200 })
  })

  test('keeps the columns that it takes from its grid', async () => {
    const head = `<div id="bar" AFFIX style="display: grid; grid-column: 1 / -1; grid-template-columns: subgrid">
      <b>Name</b><b id="cell">Price</b></div>`
    await mount(short(head + gap(900) + gap(900), 'display: grid; grid-template-columns: 500px 1fr'))
    await scroll(600)
    expectBox('#cell', { top: 20, left: 500 })
  })

  test('keeps its room in the slot that it is given to', async () => {
    await mount(short(bar('', 'slot="head"') + next))
    $('#row').attachShadow({ mode: 'open' }).innerHTML
      = '<div><slot name="head"></slot></div><p id="text">Text</p><slot></slot>'
    const text = $('#text', $('#row').shadowRoot)
    const { top } = rect(text)
    await scroll(600)
    expectBar({ top: 20 })
    expectBox(text, { top: top - 600 })
    expect(scrollY).toBe(600)
  })

  test.each(['filter: blur(0)', 'will-change: transform', 'container-type: inline-size', 'perspective: 9px'])(
    'pins under %s', async (css) => {
      await mount(short(bar(), css))
      for (const top of [600, 700]) await scroll(top)
      expectBar({ top: 20 })
    })

  test('may have a sticky style of its own', async () => {
    await mount(short(bar('position: sticky; top: 0') + gap(200)))
    await scroll(400)
    await scroll(900)
    expectBar({ top: 20 })
    await scroll(100)
    expect([rect('#bar').top, isAffixed()]).toEqual([200, false])
  })

  test('may be a link in a line of text', async () => {
    await mount(short('Read <a id="bar" AFFIX>the rest</a> <b id="next">here</b>'))
    const [own, beside] = [rect('#bar'), rect('#next')]
    await scroll(600)
    expectBar({ top: 20, left: own.left })
    expectBox('#next', { top: beside.top - 600, left: beside.left })
  })
})

describe('the head of a wide grid that scrolls sideways', () => {
  const grid = css => `${gap(300)}<div style="${css}"><div id="grid" style="margin-left: 200px; width: 400px;
    overflow-x: auto">${bar('width: 1500px')}<div style="width: 1500px; height: 2000px" /></div></div>${gap(900)}`

  test.each(['', 'transform: translateX(0)'])('shows only inside the grid, and widens nothing (%s)', async (css) => {
    await mount(grid(css))
    await scroll(600)
    await scroll(0, $('#grid'), 150)
    expectBar({ top: 20, left: 50 })
    expect([100, 300, 700].map(x => idAt(x, 40) === 'bar')).toEqual([false, true, false])
    expect(document.documentElement.scrollWidth).toBe(document.documentElement.clientWidth)
  })

  test('scrolls the grid under a sideways wheel', async () => {
    await mount(grid(''))
    await scroll(600)
    await wheel({ x: 300, y: 40 }, 0, 120)
    await expect.poll(() => $('#grid').scrollLeft).toBeGreaterThan(0)
  })

  test('keeps a frozen corner cell at the left', async () => {
    await mount(`${gap(300)}<div id="grid" style="width: 400px; overflow-x: auto">
      <table style="width: 1500px; border-spacing: 0">
        <thead><tr><th id="bar" AFFIX style="position: sticky; left: 0; width: 90px">Name</th><th>Rest</th></tr></thead>
        <tbody><tr><td style="height: 2000px" /></tr></tbody>
      </table></div>${gap(900)}`)
    await scroll(600)
    await scroll(0, $('#grid'), 150)
    expectBar({ top: 20, left: 0 })
  })
})

describe('in a panel of a set height', () => {
  const banner = '<div v-show="state.hasBanner" style="height: 80px" />'

  test('a bar is not pinned once the banner above it has gone', async () => {
    const { state } = await mount(panel(banner + bar() + gap(2000)), { offset: 0 }, { hasBanner: true })
    state.hasBanner = false
    await settle()
    expect(isAffixed()).toBe(false)
    await scroll(50, $('#panel'))
    expect(isAffixed()).toBe(true)
    await scroll(0, $('#panel'))
    expect(isAffixed()).toBe(false)
  })

  test('a bar pins as the panel fills, once a sibling has grown', async () => {
    const rest = '<div :style="{ height: state.height }" />'
    const { state } = await mount(panel(`${gap(50)}<div>${bar()}</div>${rest}`), {}, { height: '9px' })
    state.height = '2000px'
    await settle()
    await scroll(900, $('#panel'))
    expectBar({ top: 20 })
  })

  test('a bar stays in a section with no target, once a later section has opened', async () => {
    const rest = '<div :style="{ height: state.height }" />'
    const { state } = await mount(panel(`<div>${gap(50)}${bar()}${gap(500)}</div>${rest}`), {}, { height: '0' })
    await scroll(100, $('#panel'))
    state.height = '2000px'
    await settle()
    await scroll(1500, $('#panel'))
    expectBar({ top: 20 })
  })

  test('a day\'s heading pins in a chat that is laid out in reverse', async () => {
    const days = `<section>${gap(200)}</section><section>${bar()}${gap(900)}</section>`
    await mount(panel(days, 'display: flex; flex-direction: column-reverse'), { target: 'section', offset: 0 })
    expect([rect('#bar').top, isAffixed()]).toEqual([0, true])
    await scroll(-2000, $('#panel'))
    expect(isAffixed()).toBe(false)
  })
})

test('a sidebar that scrolls by itself keeps its own place in its list as it pins', async () => {
  await mount(`${gap(300)}<div><div id="bar" AFFIX style="max-height: 200px; overflow: auto">${gap(900)}</div></div>
    ${gap(3000)}`)
  await scroll(333, $('#bar'))
  await scroll(600)
  await scroll(0)
  expectNear($('#bar').scrollTop, 333)
})

test('a fixed bar follows a column that a sibling of the same size changes places with', async () => {
  const { state } = await mount(`<div style="display: flex; align-items: start">
    <aside :style="{ order: state.order }" style="width: 200px; height: 3000px" />
    <main style="width: 400px">${gap(300)}<div>${bar()}</div></main></div>`, {}, { order: 0 })
  await scroll(600)
  expectBar({ top: 20, left: 200 })
  state.order = 1
  await frames(4)
  expectBar({ top: 20, left: 0 })
})

test('a fixed bar follows a column of a set width as the menu beside it collapses', async () => {
  const { state } = await mount(`<div style="display: flex; align-items: start">
    <aside :style="{ width: state.width }" style="height: 3000px; transition: width .1s" />
    <main style="width: 400px">${gap(300)}<div>${bar()}</div></main></div>`, {}, { width: '200px' })
  await scroll(600)
  state.width = '60px'
  await expect.poll(() => rect('#bar').left).toBe(60)
})

test.each(layouts)('a bar pins in a page with no doctype, with $layout', async ({ column }) => {
  const frame = document.body.appendChild(document.createElement('iframe'))
  const page = frame.contentDocument
  frame.style.height = '400px'
  page.write('<body style="margin: 0">')
  page.close()
  await mountAffix('v-affix', column(), {}, { into: page.body })
  await scroll(600, frame.contentWindow)
  expectBox($('#bar', page), { top: 20 })
  expect([page.compatMode, $('#bar', page).hasAttribute('data-affixed')]).toEqual(['BackCompat', true])
})
