import { describe, expect, it } from 'vitest'
import { $, rect, settle } from '../support'
import { gap, scroll } from './page-fixture'
import { bar, everyWayAndLayout, expectBar, expectBox, layouts, mountAffix, next, ways } from './affix-fixture'

const viewport = () => document.documentElement.clientHeight

describe.each(everyWayAndLayout)('$way in the page, with $layout', ({ way, column }) => {
  it('pins past its place and lets go on return, moving nothing else', async () => {
    const { changes } = await mountAffix(way, column())
    const { scrollHeight } = document.documentElement
    expectBar({ top: 300 })
    expect($('#bar').hasAttribute('data-affixed')).toBe(false)
    await scroll(800)
    expectBar({ top: 20, left: 0, height: 40, width: rect('#next').width })
    expectBox('#next', { top: 340 - 800 })
    expect(document.documentElement.scrollHeight).toBe(scrollHeight)
    expect($('#bar').hasAttribute('data-affixed')).toBe(true)
    await scroll(2000)
    expectBar({ top: 20 })
    await scroll(0)
    expectBar({ top: 300 })
    expect($('#bar').hasAttribute('data-affixed')).toBe(false)
    expect(changes).toEqual([true, false])
  })

  it('pins at the offset line, not before', async () => {
    const { changes } = await mountAffix(way, column())
    await scroll(277)
    expectBar({ top: 23 })
    expect(changes).toEqual([])
    await scroll(283)
    expectBar({ top: 20 })
    expect(changes).toEqual([true])
  })

  it('does not lag behind further scrolling once pinned', async () => {
    await mountAffix(way, column())
    await scroll(800)
    window.scrollTo(0, 1500)
    expectBar({ top: 20 })
  })

  it('is not affixed at the very top with offset 0 until the page moves', async () => {
    const { changes } = await mountAffix(way, column(bar(), ''), { offset: 0 })
    expect(changes).toEqual([])
    await scroll(5)
    expectBar({ top: 0 })
    await scroll(0)
    expect(changes).toEqual([true, false])
  })

  it('waits above the bottom edge until its place comes into view', async () => {
    const { changes } = await mountAffix(way, column(bar(), gap(2000)), { position: 'bottom' })
    expectBar({ bottom: viewport() - 20 })
    expectBox('#next', { top: 2040 })
    await scroll(1700)
    expectBar({ top: 300 })
    await scroll(3000)
    expectBar({ top: -1000 })
    await scroll(100)
    expectBar({ bottom: viewport() - 20 })
    expect(changes).toEqual([true, false, true])
  })

  it('stops at the end of its target, and pins again when the target grows', async () => {
    const text = '<div id="text" style="height: 560px"></div>'
    const { changes } = await mountAffix(way,
      `${gap(300)}<div id="target">${column(bar(), '', text)}</div>${gap(3000)}`,
      { target: '#target' })
    await scroll(600)
    expectBar({ top: 20 })
    await scroll(860)
    expectBar({ bottom: 40 })
    await scroll(1200)
    expectBar({ bottom: -300 })
    expect(changes).toEqual([true, false])
    document.body.style.overflowAnchor = 'none'
    $('#text').style.height = '1560px'
    await settle()
    expectBar({ top: 20 })
    expect(changes).toEqual([true, false, true])
  })

  it('stays inside the padding and border of its target', async () => {
    const content = column(bar('margin-bottom: 10px'), '', gap(550))
    await mountAffix(way, `<div id="target" style="padding: 30px; border: 5px solid">${content}</div>${gap(3000)}`,
      { target: '#target' })
    await scroll(600)
    expectBar({ bottom: 635 - 10 - 600, left: 35 })
  })

  it('does not rise above the start of its target when pinned to the bottom', async () => {
    await mountAffix(way, `${gap(1000)}<div id="target">${column(bar(), gap(960), '')}</div>${gap(2000)}`,
      { target: '#target', position: 'bottom' })
    expectBar({ top: 1000 })
    await scroll(700)
    expectBar({ bottom: viewport() - 20 })
    await scroll(1700)
    expectBar({ top: 260 })
  })

  it('pins to the window through a wrapper with overflow: auto and no height', async () => {
    await mountAffix(way, `<div style="overflow: auto">${column()}</div>`)
    await scroll(800)
    expectBar({ top: 20 })
  })

  it('pins under a transformed ancestor', async () => {
    await mountAffix(way, `<div style="width: 600px; transform: translate(50px, 30px)">${column()}</div>`)
    await scroll(800)
    expectBar({ top: 20, left: 50, width: 600 })
    await scroll(1300)
    expectBar({ top: 20, left: 50 })
  })

  it.each(['ltr', 'rtl'])('follows its column as that narrows (%s)', async (dir) => {
    await mountAffix(way, `<div dir="${dir}"><div id="column" style="width: 800px">${column()}</div></div>`)
    await scroll(800)
    $('#column').style.width = '500px'
    await settle()
    expectBar({ top: 20, width: 500, left: rect('#column').left })
  })

  it('follows a centred column that moves without changing size', async () => {
    await mountAffix(
      way,
      `<div id="outer" style="width: 900px"><div style="width: 400px; margin: auto">${column()}</div></div>`,
    )
    await scroll(800)
    $('#outer').style.width = '600px'
    await settle()
    expectBar({ top: 20, left: 100, width: 400 })
  })

  it('moves sideways with the page', async () => {
    await mountAffix(way, `<div style="width: 2000px; padding-left: 300px">${column()}</div>`)
    await scroll(800)
    await scroll(800, window, 200)
    expectBar({ top: 20, left: 100, width: 2000 })
  })

  it('lets go when content above pushes its place back into view', async () => {
    document.documentElement.style.overflowAnchor = 'none'
    const { changes } = await mountAffix(way, column(bar(), '<div id="banner" style="height: 300px"></div>'))
    await scroll(400)
    $('#banner').style.height = '600px'
    await settle()
    expectBar({ top: 200 })
    $('#banner').style.height = '100px'
    await settle()
    expectBar({ top: 20 })
    expect(changes).toEqual([true, false, true])
  })

  it('follows a new offset or position with no scroll', async () => {
    const { options } = await mountAffix(way, column())
    await scroll(200)
    for (const [change, top] of [[{ offset: 150 }, 150], [{ offset: 120 }, 120], [{ offset: 0 }, 100],
      [{ position: 'bottom', offset: viewport() - 90 }, 50]]) {
      Object.assign(options, change)
      await settle()
      expectBar({ top })
    }
  })

  it('is right when a kept-alive page returns at another scroll position', async () => {
    const { leave, comeBack, changes } = await mountAffix(way, column())
    for (const [position, top] of [[800, 20], [100, 200], [1500, 20]]) {
      await leave()
      await scroll(position)
      await comeBack()
      expectBar({ top })
      expect(changes.at(-1)).toBe(top === 20)
    }
  })

  it('pins when it is shown or created in a page already scrolled', async () => {
    const { state } = await mountAffix(way, column(bar('', 'v-if="state.exists" v-show="state.shown"')), {},
      { state: { exists: false, shown: false } })
    await scroll(800)
    state.exists = true
    await settle()
    state.shown = true
    await settle()
    expectBar({ top: 20, height: 40 })
  })

  it('covers positioned content that scrolls under it, as high as zIndex says', async () => {
    const { options } = await mountAffix(way,
      column(bar(), gap(300), '<div id="card" style="position: relative; z-index: 99; height: 3000px"></div>'))
    await scroll(800)
    expect(document.elementFromPoint(100, 40).id).toBe('bar')
    options.zIndex = 5
    await settle()
    expect(document.elementFromPoint(100, 40).id).toBe('card')
  })

  it('reports the scroll position and the state to onScroll', async () => {
    const reports = []
    await mountAffix(way, column(), { onScroll: report => reports.push(report) })
    for (const [scrollTop, fixed] of [[100, false], [800, true], [900, true], [0, false]]) {
      await scroll(scrollTop)
      expect(reports.at(-1)).toEqual({ scrollTop, fixed })
    }
  })
})

describe.each(ways)('%s in the page', (way) => {
  it('is in place in the very frame of the scroll', async () => {
    await mountAffix(way, layouts[0].column())
    window.scrollTo(0, 800)
    expectBar({ top: 20 })
  })

  it('is in place at once, and knows it is pinned, far down a page of three million pixels', async () => {
    const { changes } = await mountAffix(way, layouts[0].column(bar(), gap(300), gap(3e6)))
    window.scrollTo(0, 2.9e6)
    expectBar({ top: 20 })
    await settle()
    expect(changes).toEqual([true])
    await scroll(0)
    expect(changes).toEqual([true, false])
  })

  it('stays pinned past its parent when content is added after that parent', async () => {
    const { state } = await mountAffix(way, `<div>${gap(300)}${bar()}${next}${gap(1000)}</div>
      <div v-if="state.more">${gap(3000)}</div>`,
      {}, { state: { more: false } })
    await scroll(500)
    state.more = true
    await settle()
    await scroll(2500)
    expectBar({ top: 20 })
  })
})
