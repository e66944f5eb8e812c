import { expect, onTestFinished, test } from 'vitest'
import { ref } from 'vue'
import { usePageFullscreen } from 'vue-knack'
import { $, click, key, rect, render, settle } from '../support'
import { box, isLocked, isReachable } from './layer-fixture'

test.each([
  ['a plain page', ''],
  ['a transformed, clipping ancestor', 'transform: translateX(30px); overflow: hidden; contain: paint'],
  ['a low stacking context', 'position: relative; z-index: 1; opacity: .9'],
])('in %s it fills the window, stays under its dialog, and leaves no trace', async (_, around) => {
  render({
    template: `<header style="position: fixed; z-index: 900; inset: 0 0 auto; height: 60px" />
      <div id="around" style="padding-top: 600px; ${around}">
      <section ref="el" style="height: 900px; max-width: 300px; margin: 8px">
        <button id="toggle" @click="toggle">Fill</button><button id="more" @click="open = true">More</button>
        <KnackLayer v-model:open="open" modal id="dialog" style="${box(300, 300)}" /></section></div>`,
    setup() {
      const el = ref()
      return { el, open: ref(false), ...usePageFullscreen(el) }
    },
  })
  scrollTo(0, 400)
  const trace = () => [
    $('#around').style.cssText, $('section').style.cssText, scrollY, isLocked(), $('section').dataset.fullscreen,
    document.body.getAttribute('style'),
  ]
  const before = trace()
  await click('#toggle')
  expect(rect('section').toJSON()).toMatchObject({ x: 0, y: 0, width: innerWidth, height: innerHeight })
  expect([isLocked(), $('section').contains(document.elementFromPoint(500, 10))]).toEqual([true, true])
  await click('#more')
  expect(isReachable('#dialog')).toBe(true)
  await key('Escape')
  expect([document.querySelector('#dialog'), $('section').dataset.fullscreen]).toEqual([null, ''])
  await key('Escape')
  expect(trace()).toEqual(before)
})

test.each([
  '{ height: size + `px`, zIndex: 1 }', '`height: ${size}px; z-index: 1`',
])('it stays filled while Vue rewrites %s', async (style) => {
  const el = ref()
  const size = ref(100)
  const { enter, stop } = usePageFullscreen(el)
  render({
    template: `<div id="around" :style="{ translate: size + 'px' }"><section ref="el" :style="${style}" /></div>`,
    setup: () => ({ el, size }),
  })
  enter()
  await settle(1)
  for (size.value of [110, 120]) {
    await settle(1)
    expect(rect('section').toJSON()).toMatchObject({ x: 0, y: 0, width: innerWidth, height: innerHeight })
    expect($('section').style.zIndex).toBe('2000')
  }
  stop()
  expect([$('#around').style.cssText, $('section').style.cssText])
    .toEqual(['translate: 120px;', 'height: 120px; z-index: 1;'])
})

test('hidden with its tab it frees the page, and shown again it fills the window', async () => {
  const el = ref()
  const shown = ref(true)
  const { enter, stop } = usePageFullscreen(el)
  onTestFinished(stop)
  render({ template: '<div v-show="shown"><section ref="el">Editor</section></div>', setup: () => ({ el, shown }) })
  enter()
  for (shown.value of [true, false, true]) {
    await settle()
    expect([isLocked(), rect('section').height]).toEqual([shown.value, shown.value ? innerHeight : 0])
  }
})
