import { ElDialog } from 'element-plus'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, h, inject, nextTick, ref, watchEffect } from 'vue'
import Knack, { showMessage, showNotification, useMessages, useZIndex } from 'vue-knack'
import css from '../../src/style.css?inline'
import {
  $, captureConsole, click, commitComposition, compose, isChromium, key, moveTo, rect, render, settle, tap,
} from '../support'
import { expectAccessible } from '../support/axe'
import { box, focused, isReachable, mountWith } from './layer-fixture'
import 'element-plus/dist/index.css'

const MESSAGE = '[data-knack-message]'
const all = () => [...document.querySelectorAll(MESSAGE)]
const texts = () => all().map(el => el.textContent.replace('×', ''))
const stay = (message, options = {}) => showMessage({ message, duration: 0, showClose: true, ...options })
const withOptions = options => ({ global: { plugins: [[Knack, options]] } })
const away = { x: 5, y: 400 }

/** Only the page's timers: the driver and the frames go on. */
function fakeClock() {
  const realTimeout = setTimeout
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  // In WebKit, code that a burst has run keeps the `performance` object it saw, so only the method is replaced.
  const now = vi.spyOn(performance, 'now').mockImplementation(() => Date.now())
  onTestFinished(() => now.mockRestore())
  const fakeTimeout = setTimeout
  vi.stubGlobal('setTimeout', (run, ms) => (ms ? fakeTimeout : realTimeout)(run, ms))
  return async (ms) => {
    vi.advanceTimersByTime(ms)
    await nextTick()
  }
}

afterEach(async () => {
  showMessage.closeAll()
  showNotification.closeAll()
  vi.unstubAllGlobals()
  vi.useRealTimers()
  await nextTick()
})

describe('showing', () => {
  test('text is there by the next tick, stays text, and leaves nothing behind', async () => {
    const onClose = vi.fn()
    const { close } = showMessage.success({ message: '<img src=x onerror=alert(1)>', onClose })
    await nextTick()
    expect(texts()).toEqual(['<img src=x onerror=alert(1)>'])
    expect([$(MESSAGE).role, $(MESSAGE).dataset.type]).toEqual(['alert', 'success'])
    close()
    close()
    await nextTick()
    expect(onClose).toHaveBeenCalledOnce()
    expect(document.body.children).toHaveLength(0)
    const { zIndex, stop } = useZIndex()
    stop()
    expect(zIndex.value).toBe(2000)
  })

  test('errors, numbers and render functions show; bad options are named and lose nothing', async () => {
    const said = captureConsole()
    showMessage.error(new Error('Offline'))
    showMessage(0)
    showMessage(() => h('b', 'Bold'))
    showMessage({ message: 'Odd', type: 'loud', position: 'middle', duration: -1, onClose: 3 })
    await settle(1)
    expect(texts()).toEqual(['Offline', '0', 'Bold', 'Odd'])
    expect(said).toEqual(
      ['type', 'duration', 'position', 'onClose'].map(name => expect.stringContaining(`message: "${name}"`)),
    )
  })

  test('content injects from the app that called, also when raised before it mounts', async () => {
    const Name = { setup: () => ({ name: inject('name') }), template: '<b>{{ name }}</b>' }
    stay(h(Name))
    const first = createApp({ render: () => null }).provide('name', 'first').use(Knack)
    first.mount(document.body.appendChild(document.createElement('div')))
    onTestFinished(() => first.unmount())
    await nextTick()
    render({ template: '<p />' }, { global: { provide: { name: 'second' } } }).vm.$message({ message: Name })
    await nextTick()
    expect(texts()).toEqual(['first', 'second'])
  })

  test('an effect that shows a message does not run again for other messages', async () => {
    const stop = watchEffect(() => stay('Once', { grouping: true }))
    stay('Other')
    await settle(1)
    stop()
    expect(texts()).toEqual(['Once', 'Other'])
  })

  test.each([
    ['with', css], ['without', ''],
  ])('%s the stylesheet none overlap, clicks pass between, and axe is content', async (_, rules) => {
    await mountWith('<button id="under" style="position: fixed; inset: 0; width: 100%; height: 100%">Under</button>')
    document.body.appendChild(document.createElement('style')).textContent = rules
    for (const position of ['top', 'top-left', 'top-right', 'bottom-right']) {
      stay('Long '.repeat(20), { position, type: 'warning' })
      showNotification.error({ title: 'Title', message: 'x'.repeat(60), position, duration: 0 })
    }
    await nextTick()
    await expectAccessible()
    for (const width of ['100%', '360px']) {
      for (const region of document.querySelectorAll('[data-knack-messages]')) region.style.width = width
      const boxes = [...$('[data-knack-messages=top]').querySelectorAll(MESSAGE)].map(rect)
      const overlaps = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
      expect(boxes.filter(
        a => boxes.some(b => overlaps(a, b)) || a.left < 0 || a.right > rect('[data-knack-messages]').right,
      )).toEqual([])
    }
    expect(document.elementFromPoint(rect(MESSAGE).left + 5, rect(MESSAGE).bottom + 3).id).toBe('under')
  })

  test('content or a handler that throws is reported, and the others go on', async () => {
    const errorHandler = vi.fn()
    render({ template: '<p />' }, { global: { config: { errorHandler } } })
    const fail = () => {
      throw new Error('Broken')
    }
    stay(h({ render: fail }), { onClose: fail })
    stay('Fine')
    await nextTick()
    expect(texts()).toEqual(['', 'Fine'])
    showMessage.closeAll()
    await nextTick()
    expect(texts()).toEqual([])
    expect(errorHandler).toHaveBeenCalledTimes(2)
  })

  test('each service closes its own, by type if asked', async () => {
    showMessage.error('a')
    showMessage('b')
    showNotification.error('c')
    showMessage.closeAll('error')
    await nextTick()
    expect(texts()).toEqual(['b', 'c'])
  })
})

describe('many', () => {
  test.each([
    {}, { duration: 0 }, { grouping: true },
  ])('10,000 with %o show the newest, and each onClose comes once', async (options) => {
    const calls = Array(10_000).fill(0)
    calls.forEach((_, index) => showMessage({ message: `m${index}`, onClose: () => calls[index]++, ...options }))
    await nextTick()
    expect([texts().length, texts().at(-1)]).toEqual([8, 'm9999'])
    showMessage.closeAll()
    expect(new Set(calls)).toEqual(new Set([1]))
  })

  test('10,000 of the same are one with a count', async () => {
    const onClose = vi.fn()
    for (let i = 0; i < 10_000; i++) stay('Again', { grouping: true, onClose })
    await nextTick()
    expect(texts()).toEqual(['Again10000'])
    await click(`${MESSAGE} button`)
    expect(onClose).toHaveBeenCalledTimes(10_000)
  })

  test('over the app\'s max, one that was to stay outlasts those that were not', async () => {
    await mountWith('<p />', {}, withOptions({ max: 2 }))
    stay('Stays')
    for (const text of 'abc') showMessage(text)
    await nextTick()
    expect(texts()).toEqual(['Stays', 'c'])
  })
})

describe('time', () => {
  const withButton = () => showMessage(h('p', [h('button', { id: 'act' }, 'Act')]))

  test.each([
    ['hovering', () => moveTo(MESSAGE), () => moveTo(away)],
    ['focus', () => $('#act').focus(), () => $('#act').blur()],
  ])('%s keeps the time that is left', async (_, hold, leave) => {
    await moveTo(away)
    const pass = fakeClock()
    withButton()
    await pass(2000)
    await nextTick()
    await hold()
    await pass(9000)
    await leave()
    await pass(990)
    expect(texts()).toEqual(['Act'])
    await pass(20)
    expect(texts()).toEqual([])
  })

  test.each([
    ...isChromium ? [['a tap on its button', () => tap('#act')]] : [],
    ['the removal of its focused button', () => [$('#act').focus(), $('#act').remove()]],
  ])('it still closes after %s', async (_, act) => {
    const pass = fakeClock()
    withButton()
    await nextTick()
    await act()
    await pass(3600)
    expect(texts()).toEqual([])
  })
})

describe('Escape and dialogs', () => {
  test('with the focus in one, that one closes and the focus goes back; an IME keeps its Escape', async () => {
    await mountWith('<input id="field" aria-label="Field">')
    stay('a')
    stay('b')
    await click('#field')
    if (isChromium) {
      await compose('に')
      await key('Escape')
      await commitComposition('に')
    }
    await key('Tab')
    await key('Tab')
    stay('c')
    await key('Escape')
    expect([texts(), focused()]).toEqual([['a', 'c'], 'field'])
  })

  const DIALOGS = {
    'a modal layer': `<KnackLayer v-model:open="open" modal style="${box(0, 300)}"><button>In</button></KnackLayer>`,
    'a native dialog': `<dialog :ref="el => open && el && !el.open && el.showModal()" @close="open = false">
      <button>In</button></dialog>`,
    'an el-dialog': '<ElDialog v-model="open" @close="open = false" transition="none"><button>In</button></ElDialog>',
  }

  test.each(Object.keys(DIALOGS))('over %s they can be clicked, and take the first Escape', async (name) => {
    const state = await mountWith(DIALOGS[name], { open: true }, {}, { ElDialog })
    for (const text of 'abc') stay(text)
    await nextTick()
    await click(`${MESSAGE} button`)
    expect([texts(), state.open]).toEqual([['b', 'c'], true])
    await key('Escape')
    expect([texts(), state.open]).toEqual([[], true])
    await key('Escape')
    await expect.poll(() => state.open).toBe(false)
  })

  test.each(Object.keys(DIALOGS))(
    '%s that opens later leaves them usable, and takes the first Escape',
    async (name) => {
      const state = await mountWith(DIALOGS[name], { open: false }, {}, { ElDialog })
      stay('a')
      stay('b')
      state.open = true
      await settle(1)
      await click(`${MESSAGE} button`)
      await key('Escape')
      await expect.poll(() => state.open).toBe(false)
      await settle()
      expect([texts(), isReachable(MESSAGE)]).toEqual([['b'], true])
      await key('Escape')
      expect(texts()).toEqual([])
    },
  )

  test('in one go, a message before a dialog is below it and one after is above', async () => {
    await mountWith('<dialog><button>In</button></dialog>')
    stay('a')
    $('dialog').showModal()
    stay('b')
    await key('Escape')
    expect([texts(), $('dialog').open]).toEqual([[], true])
  })

  test('they follow into fullscreen, and outlive its removal', async () => {
    await mountWith(
      `<main><div id="host">
        <button id="full" @click="$event.target.parentNode.requestFullscreen()">Full</button></div></main>`,
    )
    stay('a')
    stay('b')
    await click('#full')
    await expect.poll(() => $('#host').contains($(MESSAGE))).toBe(true)
    await click(`${MESSAGE} button`)
    $('#host').remove()
    await expect.poll(() => texts()).toEqual(['b'])
    await expect.poll(() => isReachable(MESSAGE)).toBe(true)
  })
})

describe('markup of your own', () => {
  test('the app\'s component draws each message, and where it throws the default does', async () => {
    const said = captureConsole()
    const message = {
      props: ['item'],
      template: '<button @click="item.close">{{ item.message.toUpperCase() }}</button>',
    }
    await mountWith('<p />', {}, withOptions({ components: { message }, labels: { close: 'Fermer' } }))
    stay('own')
    stay(7)
    await settle(1)
    expect(texts()).toEqual(['OWN', '7'])
    expect(said.join()).toContain('toUpperCase')
    expect(isReachable('[aria-label=Fermer]')).toBe(true)
    await click(`${MESSAGE} button`)
    expect(texts()).toEqual(['7'])
  })

  test('a list of your own draws them once, over a dialog too, until it is put away', async () => {
    const Own = {
      setup: () => useMessages(),
      template: `<Teleport v-if="container" :to="container"><div v-bind="regionProps">
        <p v-for="item in messages" :key="item.id" v-bind="item.props" @click="close(item.id)">own <component
          :is="item.content" /></p>
      </div></Teleport>`,
    }
    const shown = ref(true)
    await mountWith('<dialog>In</dialog><KeepAlive><Own v-if="shown" /></KeepAlive>', { shown }, {}, { Own })
    $('dialog').showModal()
    stay('a')
    stay('b')
    await nextTick()
    expect(texts()).toEqual(['own a', 'own b'])
    await click(MESSAGE)
    shown.value = false
    await nextTick()
    expect(texts()).toEqual(['b'])
    shown.value = true
    await nextTick()
    expect(texts()).toEqual(['own b'])
  })
})
