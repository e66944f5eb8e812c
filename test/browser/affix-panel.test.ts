import { describe, expect, it } from 'vitest'
import { $, rect, settle, wheel } from '../support'
import { frameHost, gap, scroll, shadowHost } from './page-fixture'
import { bar, everyWayAndLayout, expectBar, expectBox, mountAffix, next, panel } from './affix-fixture'

describe.each(everyWayAndLayout)('$way in a scrolling panel, with $layout', ({ way, column }) => {
  const inPage = content => gap(200) + content + gap(2000)

  it('pins to the panel and travels with it when the page scrolls', async () => {
    const { changes } = await mountAffix(way, inPage(panel(column())))
    await scroll(800, $('#panel'))
    expectBar({ top: 220, left: 0, width: $('#panel').clientWidth })
    expectBox('#next', { top: 540 - 800 })
    await scroll(100)
    expectBar({ top: 120 })
    await scroll(100, $('#panel'))
    expectBar({ top: 300 })
    expect(changes).toEqual([true, false])
  })

  it('pins under the wheel', async () => {
    await mountAffix(way, inPage(panel(column())))
    await wheel($('#panel'), 600)
    await expect.poll(() => $('#panel').scrollTop).toBeGreaterThan(300)
    await expect.poll(() => Math.round(rect('#bar').top)).toBe(220)
  })

  it.each([['top', 20, 225], ['bottom', 20, 505], ['top', 0, 205]])(
    'counts from the visible %s edge of a padded, bordered panel (offset %i)', async (position, offset, at) => {
      await mountAffix(
        way,
        inPage(panel(column(bar(), gap(1000)), 'padding: 10px; border: 5px solid')),
        { position, offset },
      )
      await scroll(position === 'top' ? 1500 : 100, $('#panel'))
      expectBar({ [position]: at, left: 15, width: rect('#next').width })
    })

  it('stays clear of a horizontal scrollbar when pinned to the bottom', async () => {
    await mountAffix(way, inPage(panel(column(bar(), gap(1000)), 'overflow: scroll')), { position: 'bottom' })
    expectBar({ bottom: 200 + $('#panel').clientHeight - 20 })
  })

  it('aligns with a panel in a dialog centred by a transform', async () => {
    await mountAffix(way,
      `<div style="position: fixed; top: 50%; left: 50%; transform: translate(-50%, -50%)">${panel(column())}</div>`)
    await scroll(800, $('#panel'))
    expectBar({ top: rect('#panel').top + 20, left: rect('#panel').left, width: $('#panel').clientWidth })
  })

  it('scales with a scaled panel', async () => {
    await mountAffix(way, inPage(`<div style="transform: scale(0.5); transform-origin: 0 0">${panel(column())}</div>`))
    await scroll(800, $('#panel'))
    expectBar({ top: 210, left: 0, height: 20, width: rect('#next').width })
    expectBox('#next', { top: 200 + (340 - 800) / 2 })
  })

  it('pins in a panel that is itself transformed', async () => {
    await mountAffix(way, inPage(panel(column(), 'transform: translateX(40px)')))
    await scroll(800, $('#panel'))
    await scroll(1200, $('#panel'))
    expectBar({ top: 220, left: 40 })
  })

  it('aligns in a right-to-left panel', async () => {
    await mountAffix(way, inPage(panel(column(bar('width: 200px')), 'direction: rtl')))
    const { left } = rect('#bar')
    await scroll(800, $('#panel'))
    expectBar({ top: 220, left, width: 200 })
  })

  it('moves sideways with the content of the panel', async () => {
    await mountAffix(
      way,
      inPage(panel(`<div style="width: 900px; padding-left: 200px">${column(bar('width: 100px'))}</div>`)),
    )
    await scroll(800, $('#panel'))
    await scroll(800, $('#panel'), 150)
    expectBar({ top: 220, left: 50 })
  })

  it('follows a panel that content above pushes down', async () => {
    await mountAffix(way, `<div id="banner" style="height: 100px"></div>${panel(column())}`)
    await scroll(800, $('#panel'))
    $('#banner').style.height = '250px'
    await settle()
    expectBar({ top: 270 })
  })

  it.each([
    'height: 300px', 'height: auto; max-height: 300px',
  ])('pins in a panel that overflows only later (%s)', async (size) => {
    await mountAffix(way, inPage(panel(column(bar(), gap(50), next), size)))
    $('#next').style.height = '2000px'
    await settle()
    await scroll(800, $('#panel'))
    expectBar({ top: 220 })
  })

  it('leaves with the end of its target and is not seen outside the panel', async () => {
    await mountAffix(
      way,
      inPage(panel(`<div id="target">${column(bar(), '', gap(560))}</div>${gap(2000)}`)),
      { target: '#target' },
    )
    await scroll(300, $('#panel'))
    expectBar({ top: 220 })
    await scroll(580, $('#panel'))
    expectBar({ bottom: 220 })
    expect(document.elementFromPoint(100, 210).id).toBe('bar')
    expect(document.elementFromPoint(100, 190).id).not.toBe('bar')
  })

  it('pins to the outer of two panels when scroller names it', async () => {
    const inner = `<div style="height: 400px; overflow: auto">${column(bar(), gap(100))}</div>`
    await mountAffix(way, inPage(panel(inner + gap(2000))), { scroller: '#panel' })
    await scroll(200, $('#panel'))
    expectBar({ top: 220 })
  })

  it('tells onScroll how far the panel has scrolled', async () => {
    const reports = []
    await mountAffix(way, inPage(panel(column())), { onScroll: report => reports.push(report) })
    await scroll(800, $('#panel'))
    expect(reports.at(-1)).toEqual({ scrollTop: 800, fixed: true })
  })

  it('finds its target in a shadow root and its scroller outside', async () => {
    const { host, root } = shadowHost()
    await mountAffix(
      way,
      `<div id="target">${column(bar(), gap(100), gap(860))}</div>${gap(2000)}`,
      { target: '#target' },
      { into: root },
    )
    await scroll(500, host)
    expectBox(root.querySelector('#bar'), { top: 220 })
    await scroll(970, host)
    expectBox(root.querySelector('#bar'), { bottom: 230 })
  })

  it('pins to the window of its own iframe', async () => {
    const { view, root } = await frameHost()
    const { changes } = await mountAffix(way, column(), {}, { into: root })
    await scroll(290, view)
    expectBox(root.querySelector('#bar'), { top: 20, left: 0 })
    await scroll(0, view)
    expectBox(root.querySelector('#bar'), { top: 300 })
    expect(changes).toEqual([true, false])
  })
})
