import { describe, expect, test } from 'vitest'
import { $, click, expectNear, moveTo, rect, settle } from '../support'
import { isReachable, mountWith } from './layer-fixture'

const popper = (props: string, content: string, reference = '<button id="ref">Open</button>') =>
  `<KnackPopper id="p" ${props}><template #reference>${reference}</template>${content}</KnackPopper>`
const block = (width: number, height: number) => `<div id="content" style="width: ${width}px; height: ${height}px" />`

async function page(body: string, data = {}) {
  const state = await mountWith(`<main>${body}</main>`, data)
  await settle()
  return state
}

function expectInWindow() {
  const { left, top, right, bottom } = rect('#p')
  const { clientWidth, clientHeight } = document.documentElement
  // The scrollbar of a right-to-left frame is at its left.
  const start = rect(document.documentElement).left
  expect(Math.min(left - start, top, start + clientWidth - right, clientHeight - bottom)).toBeGreaterThanOrEqual(7)
}

function expectScrollsToEnd() {
  $('#p').scrollTo(getComputedStyle($('#p')).direction === 'rtl' ? -5000 : 5000, 5000)
  expect(rect('#content').bottom).toBeLessThanOrEqual(rect('#p').bottom + 1)
  if (document.dir === 'rtl') expect(rect('#content').left).toBeGreaterThanOrEqual(rect('#p').left - 1)
  else expect(rect('#content').right).toBeLessThanOrEqual(rect('#p').right + 1)
}

describe('a popup that is larger than the window fits it and scrolls', () => {
  const arounds = ['position: sticky; top: 0', 'position: fixed; bottom: 0', 'overflow: hidden; transform: scale(0.9)']
  test.each(arounds.flatMap(around => ['ltr', 'rtl'].map(dir => [around, dir])))('from %s, %s', async (around, dir) => {
    document.documentElement.dir = dir
    const state = await page(`<header style="${around}; padding: 10px 300px">${popper(
      'open in-place :placement="placement" style="padding: 5px"',
      '<div id="content" :style="{ width: `${width}px`, height: `${height}px` }" />',
    )}</header><div style="height: 2000px" />`, { placement: 'bottom', width: 100, height: 100 })
    for (const placement of ['bottom', 'top-end', 'right-start']) {
      for (const [width, height] of [[200, 900], [1200, 100], [1200, 900]]) {
        Object.assign(state, { placement, width, height })
        await settle(2)
        expectInWindow()
        expectScrollsToEnd()
        expect(isReachable('#ref')).toBe(true)
      }
    }
  })
})

test('a popup keeps its own smaller max-height, and has its size back when its content shrinks', async () => {
  const state = await page(popper('open :style="style"', block(100, 900)), 
    { style: 'max-height: 200px; overflow: auto' })
  expect(rect('#p').height).toBe(200)
  state.style = 'max-height: 800px; min-height: 750px'
  await expect.poll(() => rect('#p').height).toBeGreaterThan(600)
  await settle(4)
  expectInWindow()
  state.style = ''
  $('#content').style.height = '50px'
  await expect.poll(() => [rect('#p').height, getComputedStyle($('#p')).overflowY]).toEqual([50, 'visible'])
})

test.each([
  ['itself', '', block(100, 900), '#p'],
  ['a list in it', 'style="display: flex; flex-direction: column"',
    `<b>Title</b><div id="list" style="overflow: auto">${block(100, 900)}</div>`, '#list'],
])('a fitted popup keeps how far %s is scrolled while the page scrolls', async (_, props, content, scroller) => {
  await page(`<div style="padding: 200px 0 2000px">${popper(`open ${props}`, content)}</div>`)
  $(scroller).scrollTop = 120
  scrollTo(0, 60)
  await settle()
  expectNear(rect('#p').bottom, innerHeight - 8)
  expect($(scroller).scrollTop).toBe(120)
})

test('a list that is filtered near the bottom edge stays at its field, and holds still', async () => {
  await page(`<div style="padding-top: 450px">${popper('open', block(100, 900))}</div>`)
  for (const height of [900, 300, 40, 900]) {
    $('#content').style.height = `${height}px`
    await settle()
    const box = rect('#p')
    expectNear(height === 40 ? box.top - rect('#ref').bottom : rect('#ref').top - box.bottom, 8)
    await settle()
    expect(rect('#p').toJSON()).toEqual(box.toJSON())
  }
})

test('the arrow of a popup that scrolls stays on its edge', async () => {
  const style = document.body.appendChild(document.createElement('style'))
  style.textContent = '[data-knack-arrow] { width: 10px; height: 10px }'
  await page(`<div style="padding: 50px 300px">${popper('open arrow placement="bottom"', block(100, 900))}</div>`)
  $('#p').scrollTop = 100
  const { x, y } = rect('[data-knack-arrow]')
  expectNear(x + 5, rect('#ref').x + rect('#ref').width / 2)
  expectNear(y + 5, rect('#p').top)
  expect(document.elementFromPoint(x + 5, y + 2)).toBe($('[data-knack-arrow]'))
})

test('under CSS zoom a popup stands at its reference and fits the window', async () => {
  await page(`<div style="zoom: 1.5; padding: 50px">${popper('open in-place :offset="0"', block(100, 900))}</div>`)
  expectNear(rect('#p').top, rect('#ref').bottom, 2)
  expectNear(rect('#p').left, rect('#ref').left, 2)
  expectInWindow()
})

describe('a popup points at what can be seen of', () => {
  test('a reference that is taller than its scroller', async () => {
    const state = await page(`<div id="box" style="margin: 200px; height: 200px; width: 200px; overflow: auto">
      ${popper('open :placement="placement"', block(80, 40), '<div id="ref" style="height: 900px; width: 99px" />')}
    </div>`, { placement: 'bottom' })
    $('#box').scrollTop = 300
    await settle()
    expectNear(rect('#p').top, rect('#box').bottom + 8)
    state.placement = 'left'
    await settle()
    expectNear(rect('#p').top + 20, rect('#box').top + 100)
  })

  test('a reference that fills the window', async () => {
    await page(popper('open', block(80, 200), '<div id="ref" style="height: 3000px" />'))
    scrollTo(0, 500)
    await settle()
    expectInWindow()
    expect(rect('#p').height).toBe(200)
  })

  const link = (props: string) => `<p style="margin: 100px; width: 400px; font: 16px/30px monospace"><i
    style="display: inline-block; width: 330px" />${popper(`${props} placement="top"`, block(40, 20),
    '<a id="ref" href="#" @click.prevent>first second</a>')}</p>`

  function expectOver(line: DOMRect) {
    expectNear(rect('#p').left + 20, line.left + line.width / 2)
    expectNear(rect('#p').bottom, line.top - 8)
  }

  test.each([['hover', moveTo], ['click', click]])('a wrapped link: the words under the %s', async (trigger, act) => {
    await moveTo({ x: 900, y: 600 })
    await page(link(`trigger="${trigger}"`))
    for (const line of [...$('#ref').getClientRects()].reverse()) {
      await act({ x: line.left + 10, y: line.top + 8 })
      await settle()
      expectOver(line)
      await click({ x: 900, y: 600 })
    }
  })

  test('a wrapped link with no pointer: the nearest line', async () => {
    await page(link('open'))
    expectOver($('#ref').getClientRects()[0])
  })
})
