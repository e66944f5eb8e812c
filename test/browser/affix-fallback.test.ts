import { expect, it } from 'vitest'
import { $, rect, settle } from '../support'
import { expectBar, expectBox, mountAffix, next, panel } from './affix-fixture'
import { gap, scroll } from './page-fixture'

const bar = style => `<div id="bar" AFFIX style="${style}"><div style="min-width: 200px; height: 40px" /></div>`

it.each([
  ['stretched by its grid row', `<div style="display: grid; grid-template: 120px / 1fr 1fr">${bar('')}${next}</div>`],
  ['centred in its grid cell', `<div style="display: grid">${bar('width: 200px; margin: 0 auto')}${next}</div>`],
  [
    'whose content sets its column\'s width',
    `<div style="display: grid; grid-template-columns: 1fr 9fr">${bar('width: 50%')}${next}</div>`,
  ],
  ['whose content sets its parent\'s width', `<div style="display: flex"><div>${bar('width: 50%')}</div>${next}</div>`],
])('a bar %s keeps its box when pinned, and so does its neighbour', async (_, content) => {
  await mountAffix('v-affix', gap(300) + content + gap(3000))
  const { left, width, height } = rect('#bar')
  const place = rect('#next')
  await scroll(800)
  expect(window.scrollY).toBe(800)
  expectBar({ top: 20, left, width, height })
  expectBox('#next', { top: place.top - 800, left: place.left, width: place.width })
})

it.each([
  ['pinned', true, 0, 300],
  ['released', false, 900, 20],
])('a bar follows a scroll that turns back in the very frame in which it was %s', async (_, turnsAt, turnsTo, top) => {
  let hasTurned = false
  function onChange(fixed) {
    if (fixed !== turnsAt || hasTurned) return
    hasTurned = true
    window.scrollTo(0, turnsTo)
  }
  await mountAffix('v-affix', `${gap(300)}<div>${bar('')}</div>${gap(3000)}`, { onChange })
  await scroll(800)
  if (!turnsAt) await scroll(0)
  await expect.poll(() => [hasTurned, rect('#bar').top]).toEqual([true, top])
})

it('looking for the scroller inside a scaled box leaves the page where it is scrolled', async () => {
  const { options } = await mountAffix('v-affix', `${gap(600)}
    <div style="transform: scale(1.25)"><div style="overflow: auto">${bar('')}</div></div>${gap(3000)}`, { offset: 0 })
  await scroll(600)
  options.offset = 20
  await settle()
  expect(window.scrollY).toBe(600)
})

it('a bar far down a panel pins when the panel is its target', async () => {
  await mountAffix('v-affix', panel(`${gap(900)}<div>${bar('')}</div>${gap(900)}`), { target: '#panel' })
  await scroll(1200, $('#panel'))
  expectBar({ top: 20 })
})

it('a jump down a panel fixes the bar, which then does not tremble', async () => {
  await mountAffix('v-affix', panel(`${gap(100)}<div>${bar('')}</div>${gap(2000)}`))
  await scroll(900, $('#panel'))
  $('#panel').scrollTop += 50
  expectBar({ top: 20 })
})
