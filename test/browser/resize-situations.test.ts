import { expect, it } from 'vitest'
import { $, captureConsole, settle } from '../support'
import { mountWith } from './layer-fixture'
import { frameHost } from './page-fixture'

async function mount(template) {
  const widths = []
  await mountWith(template.replace('@', 'id="el" v-resize="note"'), { note: ({ width }) => widths.push(width) })
  await settle()
  return widths
}

it('an inline element is named, with the mend', async () => {
  const logged = captureConsole()
  await mount('<span @>Total</span>')
  expect(logged).toEqual([expect.stringMatching(/resize: this <span>.*inline-block/)])
})

it.each([
  ['an <svg> that has a percentage width', '<svg @ width="50%" height="20" />'],
  ['a scaled <svg>', '<svg @ width="50%" height="20" style="transform: scale(2)" />'],
  ['a canvas', '<canvas @ style="width: 50%" />'],
])('%s has its layout size, with no warning', async (_, markup) => {
  const widths = await mount(`<div id="box" style="width: 400px">${markup}</div>`)
  $('#box').style.width = '300px'
  await expect.poll(() => widths).toEqual([200, 150])
})

it('an element is followed into another window, and back when that closes', async () => {
  const widths = await mount('<div style="width: 400px"><p @>Chart</p></div>')
  const [el, home] = [$('#el'), $('#el').parentElement]
  const { view, root } = await frameHost()
  root.append(el)
  await expect.poll(() => widths).toEqual([400, 500])
  view.addEventListener('pagehide', () => home.append(el))
  view.frameElement.remove()
  await expect.poll(() => widths).toEqual([400, 500, 400])
})
