import { describe, expect, it } from 'vitest'
import { $, click, expectNear, key, rect, settle, type } from '../support'
import { bar, expectBar, expectBox, layouts, mountAffix, panel } from './affix-fixture'
import { addStyles } from './boxes-fixture'
import { mountWith } from './layer-fixture'
import { gap, scroll } from './page-fixture'

const stacked = (id, height, options = '', attrs = '') =>
  `<div id="${id}" v-affix="{ stack: true, ${options} }" style="height: ${height}px" ${attrs}></div>`
const tops = (...ids) => ids.map(id => Math.round(rect(`#${id}`).top))

describe.each(layouts)('with $layout', ({ column }) => {
  describe('stack', () => {
    it('pins each bar below the last, and follows one that grows or goes', async () => {
      const state = await mountWith(`<div>${column(stacked('a', 60, 'offset: 10', 'v-if="hasFirst"'), gap(50), gap(50))}
        ${column(stacked('b', 40) + stacked('c', 30), gap(50), '')}<div id="d" v-affix />${gap(3000)}</div>`,
      { hasFirst: true })
      await scroll(1500)
      expect(tops('a', 'b', 'c', 'd')).toEqual([10, 70, 110, 0])
      $('#a').style.height = '90px'
      await expect.poll(() => tops('a', 'b', 'c')).toEqual([10, 100, 140])
      state.hasFirst = false
      await expect.poll(() => tops('b', 'c')).toEqual([0, 40])
    })

    it('stacks upward at the bottom', async () => {
      const bars = stacked('a', 60, 'position: \'bottom\'') + stacked('b', 40, 'position: \'bottom\'')
      await mountWith(`<div>${column(bars, gap(2000), '')}</div>`)
      await expect.poll(() => tops('a', 'b')).toEqual([innerHeight - 100, innerHeight - 40])
    })

    it('has section headings take turns under a header that shrinks', async () => {
      addStyles('#a[data-affixed] { height: 30px !important }')
      const section = id => `<section>${column(stacked(id, 40, 'target: \'section\''), '', gap(900))}</section>`
      await mountWith(`<div>${stacked('a', 60)}${section('b')}${section('c')}${gap(2000)}</div>`)
      await scroll(500)
      await expect.poll(() => tops('a', 'b')).toEqual([0, 30])
      await scroll(1500)
      await expect.poll(() => tops('a', 'c')).toEqual([0, 30])
    })
  })

  describe('scrollPadding', () => {
    const tools = '<div id="bar" AFFIX style="height: 40px"><input><a href="#" id="link">Go</a></div>'
    const text = `${gap(1000)}<p id="goal"><button id="before">A</button></p><button id="after">B</button>${gap(3000)}`

    it.each(['the page', 'a panel'])('lands a jump clear of the bar in %s, and leaves no trace', async (where) => {
      const content = column(tools, gap(100), text)
      const { options } = await mountAffix('v-affix', where === 'a panel' ? panel(content) : content,
        { scrollPadding: true })
      $('#goal').scrollIntoView()
      await settle()
      expectNear(rect('#goal').top, rect('#bar').bottom)
      options.scrollPadding = false
      await settle()
      expect(document.querySelector('[style*=scroll-padding]:not([data-affix-placeholder])')).toBe(null)
    })

    it('brings out a control that the focus reaches under the bar', async () => {
      await mountAffix('v-affix', column(tools, gap(100), text), { scrollPadding: true, offset: 0 })
      await scroll(rect('#before').top - 5)
      $('#after').focus({ preventScroll: true })
      await key('Shift+Tab')
      await expect.poll(() => rect('#before').top).toBeGreaterThanOrEqual(39)
    })

    it('does not scroll for a field in the bar, and still pads for a link there', async () => {
      await mountAffix('v-affix', column(tools, gap(100), text), { scrollPadding: true })
      await scroll(600)
      $('input').focus()
      expect(scrollY).toBe(600)
      await type('oak')
      expect(scrollY).toBe(600)
      $('#link').onclick = (event) => {
        event.preventDefault()
        $('#goal').scrollIntoView()
      }
      await click('#link')
      expectBox('#goal', { top: 60 })
    })
  })

  describe('scrollThrough', () => {
    it.each(['top', 'bottom'])('shows each end of a tall bar at the %s as the user scrolls to it', async (position) => {
      const sign = position === 'top' ? 1 : -1
      await mountAffix('v-affix', column(bar('height: 1000px'), gap(position === 'top' ? 300 : 5000), gap(5000)),
        { scrollThrough: true, position })
      const start = position === 'top' ? 0 : 5500
      const inset = () => position === 'top' ? rect('#bar').top : innerHeight - rect('#bar').bottom
      await scroll(start)
      const far = innerHeight - 1000
      for (const [distance, line] of [[2000, far], [2500, far], [2400, far + 100], [1500, 20], [1550, -30]]) {
        await scroll(start + distance * sign)
        expectNear(inset(), line)
      }
    })

    it('goes by the content of a sidebar that a grid stretches', async () => {
      const sidebar = `<div id="bar" AFFIX>${gap(1000)}</div>`
      await mountAffix('v-affix', `<div style="display: grid; grid: auto / 1fr 1fr">${sidebar}${gap(5000)}</div>`,
        { scrollThrough: true })
      await scroll(2000)
      expectNear(rect('#bar').top, innerHeight - 1000)
    })

    it('pins a bar that fits as usual', async () => {
      await mountAffix('v-affix', column(), { scrollThrough: true })
      await scroll(800)
      expectBar({ top: 20 })
    })
  })
})

it('sidebars that stand side by side stack under a header, and not under each other', async () => {
  const column = id => `<div style="flex: 1">${stacked(id, 100)}${gap(3000)}</div>`
  await mountWith(`<div>${stacked('a', 60)}<div style="display: flex">${column('b')}${column('c')}</div></div>`)
  await scroll(900)
  expect(tops('a', 'b', 'c')).toEqual([0, 60, 60])
})

it('a bar moves up once the target of the one before it has ended', async () => {
  await mountWith(`<div><section>${stacked('a', 60, 'target: \'section\'')}${stacked('b', 40)}${gap(500)}</section>
    ${gap(3000)}</div>`)
  for (const [top, line] of [[300, 60], [1500, 0], [300, 60]]) {
    await scroll(top)
    await expect.poll(() => tops('b')).toEqual([line])
  }
})

it('stacked bars pad for all of their height', async () => {
  await mountWith(`<div>${stacked('a', 60, 'scrollPadding: true')}${stacked('b', 40, 'scrollPadding: true')}${gap(900)}
    <p id="goal">Here</p>${gap(3000)}</div>`)
  $('#goal').scrollIntoView()
  expectBox('#goal', { top: 100 })
})
