import ElementPlus from 'element-plus'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { h, inject, nextTick, ref } from 'vue'
import Knack, { showConfirm, showLoading, showMessage, useLoading } from 'vue-knack'
import css from '../../src/style.css?inline'
import { $, captureConsole, click, key, rect, render, settle, type } from '../support'
import { expectAccessible } from '../support/axe'
import { focused, isLocked, isReachable, mountWith } from './layer-fixture'

const MASK = '[data-knack-loading]'
const masks = () => document.querySelectorAll(MASK).length

function start(options?) {
  const handle = showLoading(options)
  onTestFinished(handle.close)
  return handle
}

afterEach(() => void vi.useRealTimers())

describe('input', () => {
  const form = (binding: string) => mountWith(`<div>
    <form ${binding} @submit.prevent="submits++; on = true"><input id="field">
    <button v-if="late" id="late">Late</button></form>
    <button id="other">Other</button>
  </div>`, { on: false, submits: 0, late: false })

  it.each([
    'v-loading="on"',
    'v-loading="{ loading: on, delay: 60000 }"',
    'v-loading.fullscreen="{ loading: on, delay: 60000 }"',
  ])('Enter twice submits once, and the focus comes back: %s', async (binding) => {
    const state = await form(binding)
    await click('#field')
    await key('Enter')
    await key('Enter')
    await type('x')
    state.late = true
    await nextTick()
    await click('#late')
    $('#late').focus()
    expect([state.submits, $('#field').value, focused() === 'late']).toEqual([1, '', false])
    expect($('form').closest('[aria-busy=true]')).not.toBeNull()
    state.on = false
    await nextTick()
    expect(focused()).toBe('field')
    expect(document.querySelector('[inert], [aria-busy]')).toBeNull()
  })

  it('the focus stays where the user has moved it', async () => {
    const state = await form('v-loading="on"')
    await click('#field')
    await key('Enter')
    await click('#other')
    $('#other').blur()
    state.on = false
    await nextTick()
    expect(document.activeElement).toBe(document.body)
  })

  it('a loading button takes no click or key, and Tab leaves it', async () => {
    const state = await mountWith(
      '<p><button id="save" v-loading="count > 0" @click="count++">Save</button><input id="next"></p>',
      { count: 0 },
    )
    $('#save').focus()
    await key('Enter')
    await key('Enter')
    await key(' ')
    await key('Tab')
    expect(focused()).toBe('next')
    await click('#save')
    expect(state.count).toBe(1)
  })

  it('the user\'s own inert and aria-busy are kept', async () => {
    const state = await mountWith('<div v-loading="on" :aria-busy="on"><p inert>One</p></div>', { on: true })
    state.on = false
    await nextTick()
    expect($('[aria-busy=false]').innerHTML).toBe('<p inert="">One</p>')
  })
})

describe('time', () => {
  it.each([
    [100, []], [250, [200, 600]], [700, [200, 700]],
  ])('delay 200, at least 400: a task of %i ms', async (task, expected) => {
    const state = await mountWith('<p v-loading="{ loading: on, delay: 200, minDuration: 400 }">One</p>', { on: false })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const changes = []
    for (let now = 0; now < 900; now += 50) {
      state.on = now < task
      await nextTick()
      if (masks() !== changes.length % 2) changes.push(now)
      vi.advanceTimersByTime(50)
    }
    expect(changes).toEqual(expected)
  })

  it('a replaced promise is ignored, and a rejected one ends the loading', async () => {
    const [first, second] = [Promise.withResolvers(), Promise.withResolvers()]
    const state = await mountWith('<p v-loading="task">One</p>', { task: first.promise })
    state.task = second.promise
    await nextTick()
    first.resolve(1)
    await settle(1)
    expect(masks()).toBe(1)
    second.reject(new Error('Offline'))
    await settle(1)
    expect(masks()).toBe(0)
  })

  it('useLoading tells the state, and stop() does not wait for the least duration', async () => {
    const el = ref()
    const loading = ref(true)
    let result
    render({
      setup() {
        result = useLoading(el, { loading, minDuration: 60000 })
        return () => h('p', { ref: el }, 'One')
      },
    })
    loading.value = false
    await nextTick()
    expect([result.isLoading.value, result.isVisible.value, masks()]).toEqual([false, true, 1])
    result.stop()
    expect([result.isVisible.value, masks()]).toEqual([false, 0])
  })
})

describe('fullscreen', () => {
  it('callers share one mask, which stays until the last has closed', async () => {
    const state = await mountWith('<p v-loading.fullscreen.lock="on" element-loading-text="Directive" />', { on: true })
    const [a, b] = [start('A'), start({ text: 'B' })]
    a.close()
    a.close()
    b.setText('<b>B</b>')
    await nextTick()
    expect([masks(), $(MASK).textContent, isLocked()]).toEqual([1, '<b>B</b>', true])
    expect(rect(MASK).height).toBe(innerHeight)
    b.close()
    expect($(MASK).textContent).toBe('Directive')
    state.on = false
    await nextTick()
    expect([masks(), isLocked(), document.querySelector('dialog')]).toEqual([0, false, null])
  })

  it.each([
    [
      'a native dialog',
      '<dialog :ref="el => el && !el.open && open && $nextTick(() => el.showModal())" @close="open = false">@</dialog>',
    ],
    ['a modal layer', '<KnackLayer v-model:open="open" modal>@</KnackLayer>'],
    ['an el-dialog', '<el-dialog v-model="open">@</el-dialog>'],
    ['browser fullscreen', '<div>@</div>'],
  ])('covers %s, and Escape closes neither', async (name, template) => {
    const state = await mountWith(template.replace(
      '>@<',
      '><button id="go" @click="act($event.target.parentNode)">Go</button><',
    ), {
      open: true,
      act: (el: Element) => name === 'browser fullscreen' && el.requestFullscreen(),
    }, { global: { plugins: [[Knack, { exclude: ['v-loading'] }], ...name === 'an el-dialog' ? [ElementPlus] : []] } })
    onTestFinished(() => document.fullscreenElement ? document.exitFullscreen() : undefined)
    await settle()
    await click('#go')
    if (name === 'browser fullscreen') await expect.poll(() => document.fullscreenElement).not.toBeNull()
    const { close } = start()
    // No page can keep Escape from ending the browser's fullscreen.
    if (!document.fullscreenElement) for (let i = 0; i < 3; i++) await key('Escape')
    expect([state.open, isReachable(MASK), isReachable('#go')]).toEqual([true, true, false])
    close()
    expect(focused()).toBe('go')
  })

  it.each([
    ['the window', undefined], ['a modal dialog', '#modal'],
  ])('a question and a message raised over %s can be used', async (_, target) => {
    await mountWith('<dialog id="modal"><button id="go">Go</button></dialog>')
    $('#modal').showModal()
    const { close } = start({ target })
    const answer = showConfirm('Overwrite?')
    await settle()
    await key('Escape')
    expect(await answer).toBe(false)
    const onClose = vi.fn()
    onTestFinished(showMessage({ message: 'Slow', duration: 0, showClose: true, onClose }).close)
    await settle()
    await click('[data-knack-message] button')
    await expect.poll(() => onClose).toHaveBeenCalled()
    expect([masks(), $('#modal').open]).toEqual([1, true])
    close()
  })

  it('a modal layer opened meanwhile can be used', async () => {
    const state = await mountWith(`<KnackLayer v-model:open="open" modal style="position: fixed; top: 50px">
      <button id="ok" @click="open = false">OK</button></KnackLayer>`, { open: false })
    start()
    state.open = true
    await settle()
    await click('#ok')
    expect([state.open, isReachable(MASK)]).toEqual([false, true])
  })

  it('leaves with a page that KeepAlive puts away, and comes back with it', async () => {
    const Page = { template: '<p v-loading.fullscreen.lock="true" />' }
    const state = await mountWith('<KeepAlive><Page v-if="here" /></KeepAlive>', { here: true }, {}, { Page })
    for (const here of [false, true]) {
      state.here = here
      await settle(1)
      expect([masks(), isLocked()]).toEqual([+here, here])
    }
  })
})

describe('look', () => {
  it('follows Element\'s attributes', async () => {
    const state = await mountWith(`<p v-loading="true" :element-loading-text="text"
      element-loading-background="rgb(1, 2, 3)"
      element-loading-custom-class="a b" element-loading-spinner="icon">One</p>`, { text: 'First' })
    state.text = 'Second'
    await nextTick()
    expect([$(`${MASK}.a.b`).textContent, getComputedStyle($(MASK)).backgroundColor])
      .toEqual(['Second', 'rgb(1, 2, 3)'])
    expect($('i.icon').ariaLabel).toBe('Loading')
  })

  it('a spinner, and the app\'s own indicator, see what the app provides', async () => {
    const Own = { props: ['text', 'label'], setup: props => () => h('b', `${inject('unit')} ${props.text ?? ''}`) }
    const global = { provide: { unit: 'kg' } }
    const first = render({
      template: '<p id="one" />',
      mounted() { onTestFinished(this.$loading({ target: '#one', spinner: Own }).close) },
    }, { global })
    expect(first.text()).toBe('kg')
    const second = render({ template: '<p v-loading="{ text: 3 }" />' }, {
      global: { ...global, plugins: [[Knack, { components: { loading: Own } }]] },
    })
    expect(second.text()).toBe('kg 3')
  })

  it('bad input is named, and the mask still shows', async () => {
    const said = captureConsole()
    await mountWith('<p v-loading="{ delay: -1 }" element-loading-spinner="<path />">One</p>')
    start({ target: '#missing' })
    expect(said).toEqual(
      ['"delay" is -1', 'markup in "spinner"', '"target" #missing'].map(text => expect.stringContaining(text)),
    )
    expect(document.querySelectorAll(`${MASK} progress`).length).toBe(2)
  })

  it.each([['without', ''], ['with', css]])('is accessible %s the stylesheet', async (_, textContent) => {
    const sheet = document.head.appendChild(Object.assign(document.createElement('style'), { textContent }))
    onTestFinished(() => sheet.remove())
    await mountWith('<ul v-loading="{ text: \'Fetching\' }" style="height: 100px"><li>One</li></ul>')
    expect($('[aria-busy=true] [role=status]').textContent).toBe('Fetching')
    await expectAccessible()
    start()
    await expectAccessible()
  })
})
