import { expect, test } from 'vitest'
import { ref } from 'vue'
import { usePageFullscreen } from 'vue-knack'
import { $, click, key, rect, render } from '../support'
import { box, isLocked, isReachable } from './layer-fixture'

test.each([
  ['a plain page', ''],
  ['a transformed, clipping ancestor', 'transform: translateX(30px); overflow: hidden; contain: paint'],
  ['a low stacking context', 'position: relative; z-index: 1; opacity: .9'],
])('in %s it fills the window, stays under its dialog, and leaves no trace', async (_, around) => {
  render({
    template: `<header style="position: fixed; z-index: 900; inset: 0 0 auto; height: 60px" />
      <div id="around" style="padding-top: 600px; ${around}"><section ref="el" style="height: 900px; max-width: 300px; margin: 8px">
        <button id="toggle" @click="toggle">Fill</button><button id="more" @click="open = true">More</button>
        <KnackLayer v-model:open="open" modal id="dialog" style="${box(300, 300)}" /></section></div>`,
    setup() {
      const el = ref()
      return { el, open: ref(false), ...usePageFullscreen(el) }
    },
  })
  scrollTo(0, 400)
  const trace = () => [$('#around').style.cssText, $('section').style.cssText, scrollY, isLocked(), $('section').dataset.fullscreen]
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
