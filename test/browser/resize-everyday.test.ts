import { expect, test } from 'vitest'
import { settle } from '../support'
import { mountWith } from './layer-fixture'

async function watchSizes(template, data = {}) {
  const sizes = []
  const state = await mountWith(template, { note: ({ width, height }) => sizes.push([width, height]), ...data })
  await settle()
  return { sizes, state }
}

test('a box in a dialog that zooms in is told its real size, once', async () => {
  const { sizes } = await watchSizes(`<component is="style">@keyframes in { from { scale: 0.5 0.25 } }</component>
    <div style="animation: in 60s"><div v-resize="note" style="width: 200px; height: 100px" /></div>`)
  expect(sizes).toEqual([[200, 100]])
})

test('an svg of a percentage width follows its parent', async () => {
  const { sizes, state } = await watchSizes(`<div :style="{ width: width + 'px' }">
    <svg v-resize="note" width="50%" height="40" viewBox="0 0 1 1" /></div>`, { width: 400 })
  state.width = 200
  await expect.poll(() => sizes).toEqual([[200, 40], [100, 40]])
})

test('a fraction of a pixel is told as it is, once', async () => {
  const { sizes } = await watchSizes('<div v-resize="note" style="width: 100.5px; height: 10.25px" />')
  expect(sizes).toEqual([[100.5, 10.25]])
})

test('with .quiet, the first size of a box that started empty is a change', async () => {
  const { sizes, state } = await watchSizes(`<div v-resize.quiet="note" style="float: left">
    <div v-if="isFilled" style="width: 30px; height: 20px" /></div>`, { isFilled: false })
  state.isFilled = true
  await expect.poll(() => sizes).toEqual([[30, 20]])
})
