import { ElCol, ElMain, ElRow, ElScrollbar } from 'element-plus'
import elementCss from 'element-plus/dist/index.css?inline'
import { describe, expect, it } from 'vitest'
import { $, expectNear, frames, isChromium, rect, settle, swipe, wheel } from '../support'
import { bar, expectBar, expectBox, layouts, mountAffix, next, panel } from './affix-fixture'
import { addStyles } from './boxes-fixture'
import { mountWith } from './layer-fixture'
import { frameHost, gap, scroll } from './page-fixture'

const header = '<div id="bar" AFFIX>Tools</div>'
const mount = (template, options = {}, state = {}) => mountAffix('v-affix', template, options, { state })

describe.each(layouts)('with $layout', ({ column }) => {
  describe.each([
    ['shrinks', '#bar[data-affixed] { height: 50px }'],
    ['shrinks slowly', '#bar { transition: height 150ms } #bar[data-affixed] { height: 50px }'],
    ['grows', '#bar[data-affixed] { height: 160px }'],
    ['loses its margin', '#bar { margin-bottom: 50px } #bar[data-affixed] { margin-bottom: 0 }'],
    ['slides down', '#bar[data-affixed] { transform: translateY(30px) }'],
    ['shrinks above a heading', '#bar[data-affixed] { height: 50px } #next { margin-top: 40px }'],
  ])('a header that %s when pinned', (_, css) => {
    it.each([300, 0])('changes once each way and moves nothing, %i px down the page', async (above) => {
      addStyles(`#bar { height: 100px } ${css}`)
      const { changes } = await mount(column(header, gap(above)), { offset: 0 })
      const place = rect('#next').top
      for (const to of [above + 20, 0]) {
        await scroll(to)
        await frames(14)
        expectNear(scrollY, to)
        expectNear(rect('#next').top, place - to)
      }
      expect(changes).toEqual([true, false])
      await expect.poll(() => $('#bar').style.marginBottom).toBe('')
    })
  })

  it('a bottom bar that shrinks when pinned changes once', async () => {
    addStyles('#bar { height: 100px } #bar[data-affixed] { height: 50px }')
    const { changes } = await mount(column(header, gap(innerHeight - 80)), { position: 'bottom', offset: 0 })
    await frames(10)
    expect(changes).toEqual([true])
  })

  it('a header whose slot renders less when pinned changes once, on a page that barely scrolls', async () => {
    const own = `<KnackAffix v-slot="{ fixed }" @change="changes.push($event)">
      <div :style="{ height: fixed ? '50px' : '100px' }" /></KnackAffix>`
    const state = await mountWith(`<div>${column(own, gap(100), gap(innerHeight - 70))}</div>`, { changes: [] })
    await scroll(120)
    await frames(10)
    expect([state.changes, scrollY]).toEqual([[true], 120])
  })

  it('a bar is in its own place for printing, and pinned again afterwards', async () => {
    await mount(column())
    await scroll(800)
    dispatchEvent(new Event('beforeprint'))
    expectBar({ top: -500 })
    expect(document.querySelector('[data-affix-placeholder], [data-affixed]')).toBe(null)
    dispatchEvent(new Event('afterprint'))
    expectBar({ top: 20 })
  })

  it.each(['wheel', ...isChromium ? ['finger'] : []])('the %s over a pinned bar scrolls its panel', async (input) => {
    await mount(gap(200) + panel(column(bar('height: 200px'))) + gap(2000))
    await scroll(800, $('#panel'))
    await (input === 'wheel' ? wheel('#bar', 120) : swipe({ x: 100, y: 400 }, { x: 100, y: 240 }))
    await expect.poll(() => $('#panel').scrollTop).toBeGreaterThan(850)
    expect(scrollY).toBe(0)
  })

  it('a bar follows an ancestor that starts to clip, and to scroll, at the same size', async () => {
    await mount(`<div id="box" style="height: 600px">${column(bar(), gap(100), gap(1500))}</div>${gap(3000)}`)
    for (const overflow of ['hidden', 'auto', '']) {
      $('#box').style.overflow = overflow
      await settle()
      await scroll(400, overflow === 'auto' ? $('#box') : window)
      expectBar({ top: 20 })
      await scroll(0, overflow === 'auto' ? $('#box') : window)
    }
  })

  it('a bar that is moved into another window pins to that', async () => {
    await mount(column())
    const { view, root } = await frameHost()
    root.append($('#page'))
    await settle()
    await scroll(800, view)
    expectBox($('#bar', root), { top: 20 })
    expect($('#bar', root).hasAttribute('data-affixed')).toBe(true)
  })

  it('a bar in a page that zooms in is right when that ends', async () => {
    addStyles('@keyframes zoom { from { scale: .5 } } #page { animation: zoom 60s }')
    await mount(column())
    await scroll(800)
    document.getAnimations()[0].finish()
    await settle()
    expectBar({ top: 20, left: 0, width: rect('#next').width })
  })
})

it('a table head that shrinks when pinned, and has no margins to make up for it, comes to rest', async () => {
  addStyles('th { height: 100px } [data-affixed] th { height: 50px }')
  const { changes } = await mount(`${gap(300)}<table><thead id="bar" AFFIX><tr><th>Name</th></tr></thead>
    <tbody><tr v-for="n in 60"><td height="50">{{ n }}</td></tr></tbody></table>`, { offset: 0 })
  await scroll(320)
  await frames(20)
  const { length } = changes
  await frames(10)
  expect(changes).toHaveLength(length)
})

describe('a sidebar', () => {
  const columns = (side, main) => `${gap(100)}<div id="target" style="display: flex">
    <div id="bar" AFFIX style="width: 200px">${side}</div>
    <div id="main" style="flex: 1">${main}</div></div>${gap(2000)}`

  it('that its row stretches is pinned all the same', async () => {
    await mount(columns(gap(200), gap(2000)), { target: '#target' })
    await scroll(800)
    expectBar({ top: 20 })
  })

  it.each([false, true])(
    'that is taller than the text beside it stays put (scrollThrough: %s)', async (scrollThrough) => {
    const { changes } = await mount(columns(gap(1500), gap(50)), { target: '#target', scrollThrough })
    await scroll(900)
    const { length } = changes
    await frames(8)
    expectBar({ top: -800 })
    expect([scrollY, changes.length]).toEqual([900, length])
  })

  it('whose last item has a margin holds still at the end of its target', async () => {
    const { changes } = await mount(columns(`<p style="height: 200px; margin: 0 0 40px" />`, gap(900)),
      { target: '#target' })
    await scroll(850)
    await frames(8)
    expectBar({ bottom: 150 })
    expect(changes).toEqual([true])
  })

  it('stays pinned as pages of text are added beside it', async () => {
    await mount(columns(gap(200), gap(1000)), { target: '#target' })
    for (const top of [700, 1700, 2700]) {
      await scroll(top)
      expectBar({ top: 20 })
      $('#main').insertAdjacentHTML('beforeend', gap(1000))
      await settle()
    }
  })
})

it('a table head in a box in a scrolling box is never seen at the top of the window', async () => {
  await mount(gap(200) + panel(`${gap(50)}<div style="overflow: hidden"><table width="400">
    <thead id="bar" AFFIX><tr><th>Name</th></tr></thead><tbody><tr><td height="2000" /></tr></tbody></table></div>`))
  const tops = []
  for (const top of [100, 140, 180]) {
    $('#panel').scrollTop = top
    await frames(2)
    tops.push(rect('#bar').top)
  }
  for (const top of tops) expectNear(top, 220)
})

describe('among Element\'s layout', () => {
  const BAR = `<KnackAffix id="bar" :offset="50">${gap(40)}</KnackAffix>`
  function mountElement(template) {
    addStyles(elementCss)
    return mountWith(template, {}, {}, { ElMain, ElScrollbar })
  }

  it('in an el-main that does not scroll, it pins to the window', async () => {
    await mountElement(`<ElMain style="min-height: 100vh">${gap(60)}${BAR}${gap(2000)}</ElMain>`)
    await scroll(600)
    expectBar({ top: 50 })
  })

  it('in an el-scrollbar, it pins to that', async () => {
    await mountElement(`${gap(100)}<ElScrollbar height="300px">${gap(100)}${BAR}${gap(2000)}</ElScrollbar>`)
    await scroll(600, $('.el-scrollbar__wrap'))
    expectBar({ top: 150 })
  })

  it('in an el-col of a kept-alive tab, it comes back with its width, and follows the row\'s', async () => {
    const page = `<ElRow id="row"><ElCol :span="12">${gap(100)}<div>${BAR}</div>${next}${gap(2000)}</ElCol></ElRow>`
    addStyles(elementCss)
    const state = await mountWith(`<KeepAlive><Page v-if="isHere" /></KeepAlive>${gap(2000)}`, { isHere: true }, {},
      { Page: { template: page, components: { ElRow, ElCol } } })
    await scroll(600)
    for (const isHere of [false, true]) {
      state.isHere = isHere
      await settle()
    }
    await scroll(600)
    expectBar({ top: 50, width: rect('#next').width })
    $('#row').style.width = '500px'
    await settle()
    expectBar({ top: 50, width: 250 })
  })
})
