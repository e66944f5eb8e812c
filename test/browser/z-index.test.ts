import { beforeEach, expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import Knack, { nextZIndex, useZIndex } from 'vue-knack'
import { captureConsole, render } from '../support'

// Values from nextZIndex() are never given back, so each test starts as a new page would.
beforeEach(() => void delete window[Symbol.for('vue-knack.stack')])

function mountLayers(opens, { zIndex, use = useZIndex, active = ref(true) } = {}) {
  const layers = []
  const Page = { template: '<p />', setup: () => void layers.push(...opens.map(open => use(open))) }
  const wrapper = render(
    { components: { Page }, template: '<KeepAlive><Page v-if="active" /></KeepAlive>', setup: () => ({ active }) },
    { global: { plugins: [[Knack, { zIndex }]] } },
  )
  return {
    layers,
    wrapper,
    values: () => layers.map(layer => layer.zIndex.value),
    tops: () => layers.map(layer => layer.isTop.value),
  }
}

test('the first layer gets the base, and one opened later is higher, whatever their order in the page', () => {
  const open = ref(false)
  const { values, tops } = mountLayers([open, undefined])
  open.value = true
  expect([values(), tops()]).toEqual([[2001, 2000], [true, false]])
  open.value = false
  expect([values(), tops()]).toEqual([[2001, 2000], [false, true]])
})

test('values stay bounded over 1,000 openings and raisings', () => {
  const open = ref(false)
  const { layers, values } = mountLayers([true, true, open])
  for (let i = 0; i < 1000; i++) {
    layers[i % 2].bringToFront()
    open.value = true
    open.value = false
  }
  expect(values()).toEqual([2000, 2001, 2002])
})

test('a layer of a second app, or of a second copy of the library, goes on top', async () => {
  const copy = await import('../../composables/useZIndex.ts?copy')
  expect(copy.useZIndex).not.toBe(useZIndex)
  const apps = [
    mountLayers([true], { zIndex: 3000 }), mountLayers([true]), mountLayers([true], { use: copy.useZIndex }),
  ]
  expect(apps.flatMap(app => app.values())).toEqual([3000, 3001, 3002])
})

test('stopping or unmounting gives the value back for good', () => {
  const open = ref(true)
  const [layer] = mountLayers([open]).layers
  layer.stop()
  open.value = false
  open.value = true
  layer.bringToFront()
  mountLayers([true]).wrapper.unmount()
  expect(mountLayers([true]).values()).toEqual([2000])
})

test('a kept-alive page gives its values back, and returns with its layers in the same order', async () => {
  const active = ref(true)
  const { layers, values, tops } = mountLayers([true, true, true], { active })
  layers[1].bringToFront()
  active.value = false
  await nextTick()
  expect(tops()).toEqual([false, false, false])
  expect(mountLayers([true]).values()).toEqual([2000])
  active.value = true
  await nextTick()
  expect(values()).toEqual([2001, 2003, 2002])
})

test('imperative code gets a value above all so far, and later layers go above that', () => {
  expect([nextZIndex(), nextZIndex()]).toEqual([2000, 2001])
  const { layers, values } = mountLayers([true])
  expect([...values(), layers[0].nextZIndex()]).toEqual([2002, 2003])
  layers[0].bringToFront()
  expect(values()).toEqual([2004])
})

test('the base may be another library\'s counter', () => {
  let counter = 5000
  const zIndex = () => {
    counter += 10
    return counter
  }
  const { values } = mountLayers([true, true], { zIndex })
  expect([...values(), nextZIndex()]).toEqual([5010, 5020, 5030])
})

test.each([-1, NaN, Infinity, 'high'])('a base of %s is named, and the default used', (zIndex) => {
  const messages = captureConsole()
  expect(mountLayers([false, true], { zIndex }).values()).toEqual([2000, 2000])
  expect(messages).toEqual([expect.stringMatching(`"zIndex" is "?${zIndex}`)])
})
