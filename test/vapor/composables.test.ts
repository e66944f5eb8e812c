import { describe, expect, test } from 'vitest'
import { h, shallowRef } from 'vue'
import { showMessage, useResizeObserver } from 'vue-knack/vapor'
import { focused, isLocked } from '../browser/layer-fixture'
import { $, click, expectNear, key, rect, settle } from '../support'
import { APPS, INTEROP_APPS, mountVapor } from './app'
import AllComponents from './parts/AllComponents.vue'
import AllComposables from './parts/AllComposables.vue'
import AllServices from './parts/AllServices.vue'
import ComponentRefs from './parts/ComponentRefs.vue'
import KeptPages from './parts/KeptPages.vue'
import SwappingCard from './parts/SwappingCard.vue'

const text = (selector: string) => document.querySelector(selector)?.textContent

describe.each(APPS)('in %s', (kind) => {
  test('affix, infinite scroll, popper, loading and z-index work', async () => {
    const { errors } = await mountVapor(kind, AllComposables, { isBusy: true })
    expect(text('#list')).toBe('done')
    expect(Number(text('#popup'))).toBeGreaterThanOrEqual(2000)
    expectNear(rect('#popup').top, rect('#anchor').bottom)
    expect($('#busy [data-knack-spinner]').ariaLabel).toBe('Lädt')
    scrollTo(0, 300)
    await expect.poll(() => text('#bar')).toBe('true')
    expect(errors).toEqual([])
  })

  test('messages, a message box and the picture viewer can be drawn by the component', async () => {
    const { state } = await mountVapor(kind, AllComposables)
    const { close } = showMessage({ title: 'Saved' })
    await expect.poll(() => text('#messages')).toBe('Saved')
    close()
    expect(text('#anchor')).toBe('Sure?')
    await click('#anchor')
    expect(state.heard).toEqual(['confirm'])
    await click('#next')
    expect(text('#next')).toBe('1')
  })

  test('a modal layer and page fullscreen take the page, and give it back', async () => {
    const { state } = await mountVapor(kind, AllComposables)
    await click('#fill')
    expect(rect('#panel').height).toBe(innerHeight)
    await key('Escape')
    state.isOpen = true
    await expect.poll(focused).toBe('inner')
    await key('Escape')
    expect([state.heard, isLocked()]).toEqual([['escape'], true])
    state.isOpen = false
    await expect.poll(isLocked).toBe(false)
  })

  test('a ref to a component stands for its roots, and is followed', async () => {
    const { state } = await mountVapor(kind, ComponentRefs, { isWide: false })
    await expect.poll(() => text('output')).toBe('100')
    state.isWide = true
    await expect.poll(() => text('output')).toBe('300')
    for (const target of ['#one', '#two', '#teleported']) await click(target)
    expect(state.heard).toEqual([])
    await click('#card')
    expect(state.heard).toEqual(['outside'])
  })

  test('a modal lets go while KeepAlive has put its page away, and while a getter fails', async () => {
    const { state, errors } = await mountVapor(kind, KeptPages, { isHere: true, user: {} })
    const isBlocked = () => [isLocked(), !!$('#behind').closest('[inert]')]
    expect(isBlocked()).toEqual([true, true])
    const page = $('#layer')
    state.isHere = false
    await expect.poll(isBlocked).toEqual([false, false])
    state.isHere = true
    await expect.poll(isBlocked).toEqual([true, true])
    expect($('#layer')).toBe(page)
    state.user = null
    await settle()
    expect([errors.length, isBlocked()]).toEqual([1, [false, false]])
  })

  test('the services have the labels, provides and error handler of the app', async () => {
    const { state, errors } = await mountVapor(kind, AllServices)
    await click('#ask')
    await expect.poll(() => text('dialog b')).toBe('Eisenwaren')
    expect(text('[data-knack-part=confirm]')).toBe('Ja')
    expect(text('dialog i'), 'what the root provides').toBe(kind.startsWith('an ordinary') ? 'no aisle' : 'Nägel')
    await click('[data-knack-part=confirm]')
    await expect.poll(() => state.heard).toEqual([true])

    await click('#notify')
    await expect.poll(() => text('[data-knack-message] b')).toBe('Eisenwaren')
    await click('[aria-label=Zu]')
    expect(errors).toEqual(['Closing failed'])

    await click('#view')
    await expect.poll(() => $('dialog[open]').ariaLabel).toBe('Bilder')
    await key('Escape')
    await expect.poll(() => document.querySelector('dialog')).toBeNull()

    await click('#wait')
    await expect.poll(() => $('[data-knack-spinner]').ariaLabel).toBe('Lädt')
    state.heard.pop()()
  })
})

test.each(INTEROP_APPS)('the three components work in %s', async (kind) => {
  const { state, errors } = await mountVapor(kind, AllComponents)
  await click('#open')
  await expect.poll(focused).toBe('reference')
  await click('#reference')
  await settle()
  expectNear(rect('#popup').top, rect('#reference').bottom + 8)
  await click('#item')
  await key('Escape')
  expect([text('#popup'), text('#reference')]).toEqual([undefined, 'Menu'])
  await key('Escape')
  expect(text('#layer')).toBeUndefined()
  scrollTo(0, 300)
  await expect.poll(() => state.heard).toEqual(['item', true])
  expect(errors).toEqual([])
})

test('an ordinary component follows its ref to a Vapor one', async () => {
  const isWide = shallowRef(false)
  await mountVapor('an ordinary app with the interop plugin', {
    props: ['state'],
    setup() {
      const card = shallowRef()
      const { width } = useResizeObserver(card)
      return () => [h('output', width.value), h(SwappingCard, { ref: card, isWide: isWide.value })]
    },
  })
  await expect.poll(() => text('output')).toBe('100')
  isWide.value = true
  await expect.poll(() => text('output')).toBe('300')
})
