import { expect, onTestFinished, test, vi } from 'vitest'
import { computed, ref, useTemplateRef } from 'vue'
import { showPicPreview, usePicPreview, usePopper } from 'vue-knack'
import { $, click, expectNear, rect, render, settle } from '../support'
import { isLocked } from './layer-fixture'

const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>'

function fail(): never {
  throw new Error('Broken')
}

/** Returns the live list of what the app's error handler has heard. */
async function mount(template: string, setup = () => ({})) {
  const errors: string[] = []
  render({ template, setup }, { global: { config: { errorHandler: (error: Error) => errors.push(error.message) } } })
  await settle()
  return errors
}

function breakMethod(target, name: string) {
  const spy = vi.spyOn(target, name).mockImplementation(fail)
  onTestFinished(() => spy.mockRestore())
  return () => spy.mockRestore()
}

test('a popup that the browser will not raise is reported once and let go, and an update places it', async () => {
  const mend = breakMethod(HTMLElement.prototype, 'showPopover')
  let popper
  const errors = await mount(`<div style="overflow: hidden; transform: scale(1); height: 40px">
    <button ref="anchor">Open</button><p ref="popup">Text</p></div>`, () => {
    popper = usePopper(useTemplateRef('anchor'), useTemplateRef('popup'))
    return {}
  })
  expect([errors, $('p').getAttributeNames()]).toEqual([['Broken'], []])
  mend()
  popper.update()
  await expect.poll(() => $('p').dataset.placement).toBe('bottom-start')
  expectNear(rect('p').top, rect('button').bottom)
  expect(errors).toEqual(['Broken'])
})

test('a popper is closed while its `ignore` fails, and keeps its reference', async () => {
  const isBroken = ref(false)
  const ignored = computed(() => isBroken.value ? fail() : '.toolbar')
  const errors = await mount(
    '<KnackPopper id="menu" :ignore="ignore"><template #reference><button>Open</button></template>Text</KnackPopper>',
    () => ({ ignore: () => ignored.value }),
  )
  await click('button')
  isBroken.value = true
  await settle()
  expect([errors, document.querySelector('#menu'), $('button').ariaExpanded]).toEqual([['Broken'], null, 'false'])
  isBroken.value = false
  await expect.poll(() => document.querySelector('#menu')).not.toBeNull()
})

test('a viewer is off while its pictures fail, and comes back at the same place', async () => {
  const isBroken = ref(false)
  const images = computed(() => isBroken.value ? fail() : [PICTURE, PICTURE])
  let viewer
  const errors = await mount('<main ref="stage"><img v-bind="imageProps"></main>', () => {
    viewer = usePicPreview(useTemplateRef('stage'), { images })
    return { imageProps: viewer.imageProps }
  })
  viewer.next()
  isBroken.value = true
  await settle()
  expect([errors, viewer.status.value, $('main').style.touchAction]).toEqual([['Broken'], 'error', ''])
  isBroken.value = false
  await expect.poll(() => viewer.status.value).toBe('loaded')
  expect([errors, viewer.index.value, $('main').style.touchAction]).toEqual([['Broken'], 1, 'none'])
})

test.each([
  ['a call', () => showPicPreview(PICTURE)],
  ['a click', () => click('main img')],
])('a preview that fails to open on %s is reported once, and leaves the page free', async (_, open) => {
  const errors = await mount('<main><img v-pic-preview :src="src" alt="Square"></main>', () => ({ src: PICTURE }))
  breakMethod(HTMLElement.prototype, 'showPopover')
  await open()
  await settle()
  expect([errors, isLocked(), document.querySelector('dialog')]).toEqual([['Broken'], false, null])
})

test('an `onClose` that throws is reported, and the page is free', async () => {
  const errors = await mount('<main />')
  showPicPreview({ images: PICTURE, onClose: fail }).close()
  expect([errors, isLocked()]).toEqual([['Broken'], false])
})
