import { describe, expect, it } from 'vitest'
import { $, settle } from '../support'
import { frameHost, gap, scroll, shadowHost } from './page-fixture'
import { append, box, boxStyle, list, mountList, nearEnd, rows, toEnd, ways } from './infinite-scroll-fixture'

const panel = content => `<div id="panel" style="${boxStyle}">${content}</div>`

describe.each(ways)('%s in a layout', (way) => {
  it.each([
    ['a hidden parent', `<div v-show="state.shown">${box()}</div>`],
    ['a hidden list in the page', list('', rows, 'v-show="state.shown"')],
    ['a list not yet rendered', box('', rows, 'v-if="state.shown"')],
    ['a closed details element', `<details :open="state.shown">${box()}</details>`],
  ])('waits in %s, and loads with no scroll once shown', async (_, template) => {
    const { state, expectPages } = await mountList(way, {
      template,
      count: 0,
      load: append(20),
      state: { shown: false },
    })
    await expectPages()
    state.shown = true
    await expectPages(1)
  })

  it.each([
    'overflow: auto', 'overflow-x: hidden', '',
  ])('with no height limit, fills the viewport and no more (%s)', async (style) => {
    const { expectPages } = await mountList(way, { template: list(style), count: 0, load: append(5) })
    await expectPages(1, 2, 3)
    await toEnd(window)
    await expectPages(1, 2, 3, 4)
  })

  it('fills a box up to its max-height, then follows that box', async () => {
    const { expectPages } = await mountList(way, {
      template: list('max-height: 300px; overflow: auto'),
      count: 0,
      load: append(4),
    })
    await expectPages(1, 2)
    await toEnd()
    await expectPages(1, 2, 3)
  })

  it('counts the distance from the end of the list, not of the footer', async () => {
    const { expectPages } = await mountList(way, {
      template: list() + gap(1000),
      count: 40,
      load: append(10),
      distance: 200,
    })
    const due = 2000 - 200 - document.documentElement.clientHeight
    await scroll(due - 3)
    await expectPages()
    await scroll(due + 3)
    await expectPages(1)
  })

  it('loads when a jump to the footer skips the end of the list', async () => {
    const { expectPages } = await mountList(way, { template: list() + gap(1000), count: 40, load: append(40) })
    document.documentElement.style.overflowAnchor = 'none'
    await toEnd(window)
    await expectPages(1)
  })

  it('does not load for ever while the user reads the footer', async () => {
    const { loader } = await mountList(way, { template: list() + gap(500), count: 40, load: append(20) })
    await toEnd(window)
    await settle(10)
    expect(loader).toHaveBeenCalledOnce()
  })

  it('waits until a list below the fold comes near', async () => {
    const { expectPages } = await mountList(way, {
      template: gap(2000) + list() + gap(100),
      count: 0,
      load: append(20),
    })
    await expectPages()
    await toEnd(window)
    await expectPages(1)
  })

  it.each([
    ['an ancestor', panel(gap(100) + list()), undefined],
    ['an ancestor past a clipping wrapper', panel(`<div style="overflow: hidden">${list()}</div>`), undefined],
    ['an ancestor named by scroller', panel(list()), '#panel'],
    ['a descendant named by scroller', list('', gap(40) + panel(rows)), '#panel'],
  ])('follows %s', async (_, template, scroller) => {
    const { expectPages } = await mountList(way, { template, scroller, distance: 60, load: append(5) })
    await nearEnd(63, $('#panel'))
    await expectPages()
    await nearEnd(57, $('#panel'))
    await expectPages(1)
  })

  it('fills a descendant scroller', async () => {
    const { expectPages } = await mountList(way, { template: list('', panel(rows)), scroller: '#panel', count: 0 })
    await expectPages(1, 2, 3, 4)
  })

  it.each([
    ['zoom and a fractional height', 'zoom: 1.1; height: 300.4px'],
    ['zoom below 100%', 'zoom: 0.67; height: 300.6px'],
    ['padding and a border', 'padding: 20px; border: 7px solid'],
    ['a scale', 'transform: scale(0.5)'],
    ['both scrollbars', 'overflow: scroll'],
  ])('loads once at each end of a box with %s', async (_, style) => {
    const { loader, expectPages } = await mountList(way, { template: box(style) })
    for (const calls of [1, 2, 3]) {
      await nearEnd(10)
      expect(loader).toHaveBeenCalledTimes(calls - 1)
      await toEnd()
    }
    await expectPages(1, 2, 3)
  })

  it('loads when the box grows taller than its rows', async () => {
    const { expectPages } = await mountList(way)
    $('#list').style.height = '550px'
    await expectPages(1)
  })

  it('loads when rows are removed and leave room', async () => {
    const { state, expectPages } = await mountList(way)
    state.rows.length = 5
    await expectPages(1)
  })

  it('loads when rows shrink and leave room', async () => {
    const template = `<div id="theme"
      style="--row: 50px">${box('', rows.replace('height: 50px', 'height: var(--row)'))}</div>`
    const { expectPages } = await mountList(way, { template, load: append(10) })
    $('#theme').style.setProperty('--row', '20px')
    await expectPages(1)
  })

  it('goes on filling a grid when a page only completes a line', async () => {
    const template = box('display: grid; grid-template-columns: 1fr 1fr; align-content: start')
    const { expectPages } = await mountList(way, { template, count: 9, load: append(1) })
    await expectPages(1, 2, 3, 4)
  })

  it('adds no child that would upset :last-child or a table', async () => {
    await mountList(way)
    expect($('#list').children).toHaveLength(10)
  })

  it('rests while its page is deactivated and another scrolls', async () => {
    const { leave, comeBack, expectPages } = await mountList(way, { template: list(), count: 40, load: append(10) })
    await leave()
    await toEnd(window)
    await expectPages()
    await scroll(1500)
    await comeBack()
    await expectPages(1)
  })

  it('follows a scroller outside its shadow root', async () => {
    const { host, root } = shadowHost()
    const { expectPages } = await mountList(way, { template: list(), into: root })
    await expectPages()
    await toEnd(host)
    await expectPages(1)
  })

  it('follows the window of its own iframe', async () => {
    const { view, root } = await frameHost()
    const { expectPages } = await mountList(way, { template: list(), into: root, count: 0, load: append(4) })
    await expectPages(1, 2)
    await toEnd(view)
    await expectPages(1, 2, 3)
  })
})
