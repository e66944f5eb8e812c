import { describe, expect, test } from 'vitest'
import { $, click, expectNear, rect, settle } from '../support'
import { APPS, INTEROP_APPS, mountVapor, PICTURE } from './app'
import OwnViewer from './parts/OwnViewer.vue'
import PopperSlots from './parts/PopperSlots.vue'

describe.each(INTEROP_APPS)('a popper with Vapor slots, in %s', (kind) => {
  test('opens at its reference, tells the slot, and closes from inside', async () => {
    const { errors } = await mountVapor(kind, PopperSlots, { isFirst: true })
    await click('#first')
    expect([$('#first').textContent, $('#first').ariaExpanded]).toEqual(['Hide', 'true'])
    expectNear(rect('#menu').top, rect('#first').bottom + 8)
    await click('#done')
    expect([document.querySelector('#menu'), errors]).toEqual([null, []])
  })

  test('follows a reference that is replaced', async () => {
    const { state } = await mountVapor(kind, PopperSlots, { isFirst: true })
    state.isFirst = false
    await settle()
    await click('#second')
    expect($('#second').ariaExpanded).toBe('true')
  })

  test('makes a button of bare text', async () => {
    await mountVapor(kind, PopperSlots)
    await click('p > span[role=button]')
    expect($('#note').textContent).toBe('Details')
  })

  test('and of bare text that another component passes on', async () => {
    await mountVapor(kind, PopperSlots)
    await click('h2 > span[role=button]')
    expect($('#hint').textContent).toBe('Hint')
  })
})

test.each(APPS)('a viewer zooms, also when a picture follows itself, in %s', async (kind) => {
  await mountVapor(kind, OwnViewer, { images: [PICTURE, PICTURE] })
  for (let turn = 0; turn < 2; turn++) {
    await expect.poll(() => $('output').textContent).toBe('loaded 1')
    await click('#zoom')
    expect($('output').textContent).toBe('loaded 1.5')
    await click('#next')
  }
})
