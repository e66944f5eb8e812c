// Styles that depend on a bar's state, and styles that change where no observer looks.

import { describe, expect, test } from 'vitest'
import { $, expectNear, rect, settle } from '../support'
import { bar, expectBar, layouts, mountAffix } from './affix-fixture'
import { gap, scroll, style } from './page-fixture'

describe.each(layouts)('with $layout', ({ column }) => {
  test.each([
    ['hides the banner above it', '#page:has([data-affixed]) #banner { display: none }'],
    ['brings a banner above it', '#page:has([data-affixed]) #banner { height: 400px !important }'],
    ['pads the page', '#page:has([data-affixed]) { padding-top: 40px }'],
    ['spans the window', '[data-affixed] { width: 100vw; margin-left: -30px }'],
    ['shortens the page', '#page:has([data-affixed]) #next ~ div { height: 100px !important }'],
  ])('a bar whose pinning %s comes to rest', async (_, css) => {
    const banner = '<div id="banner" style="height: 100px" />'
    const { changes } = await mountAffix('v-affix', style(css) + column(bar(), banner + gap(200)))
    await scroll(290)
    await settle(12)
    const count = changes.length
    await settle(8)
    expect(changes.length).toBe(count)
    expect(count).toBeLessThanOrEqual(5)
  })

  test('a bar follows an ancestor that a checkbox elsewhere makes scroll', async () => {
    const css = '#frame { height: 400px; scrollbar-width: none } body:has(:checked) #frame { overflow: auto }'
    await mountAffix('v-affix', `${style(css)}<input type="checkbox">${gap(99)}<div id="frame">${column()}</div>`)
    $('input').checked = true
    await scroll(600, $('#frame'))
    expectBar({ top: rect('#frame').top + 20 })
  })

  test('a bar follows an ancestor that a late style sheet makes clip', async () => {
    await mountAffix('v-affix', `<div id="frame">${column()}</div>`)
    await scroll(600)
    const href = URL.createObjectURL(new Blob(['#frame { overflow: hidden }'], { type: 'text/css' }))
    const link = document.head.appendChild(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }))
    await new Promise(resolve => link.addEventListener('load', resolve))
    await settle()
    const { top } = rect('#bar')
    link.remove()
    expectNear(top, 20)
  })
})

test('two fixed bars that are centred by transforms do not keep each other measuring', async () => {
  const centred = 'position: relative; left: 50%; width: 200px; transform: translateX(-50%)'
  const second = `<div id="second" v-affix="80" style="height: 40px; ${centred}" />`
  await mountAffix('v-affix', `${gap(300)}<div>${bar(centred)}${second}</div>${gap(3000)}`)
  const { left } = rect('#bar')
  await scroll(600)
  expectBar({ top: 20, left })
  expectNear(rect('#second').top, 80)
})
