import { ElDialog } from 'element-plus'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { h, nextTick, ref } from 'vue'
import { showConfirm, showLoading, showMessage, showMessageBox, showNotification, useMessages } from 'vue-knack'
import css from '../../src/style.css?inline'
import { $, captureConsole, click, isChromium, isWebKit, key, moveTo, rect, settle, type } from '../support'
import { mountRouted } from './boxes-fixture'
import { box, focused, isReachable, mountWith } from './layer-fixture'
import 'element-plus/dist/index.css'

const MESSAGE = '[data-knack-message]'
const CLOSE = `${MESSAGE} [aria-label=Close]`
const texts = () => [...document.querySelectorAll(MESSAGE)].map(el => el.textContent.replace('×', ''))
const stay = (message, options = {}) => showMessage({ message, duration: 0, showClose: true, ...options })
const addStyle = rules => document.body.appendChild(document.createElement('style')).append(rules)
const wait = ms => new Promise(resolve => setTimeout(resolve, ms))
const away = { x: 5, y: 400 }

afterEach(async () => {
  showMessage.closeAll()
  showNotification.closeAll()
  showMessageBox.closeAll()
  await nextTick()
  for (const animation of document.getAnimations()) animation.cancel()
  await expect.poll(texts).toEqual([])
})

describe('Escape', () => {
  test('the focused field hears it, and keeps it by cancelling it', async () => {
    const state = await mountWith(
      '<input id="field" @keydown.esc="heard++ || $event.preventDefault()">', { heard: 0 },
    )
    await click('#field')
    stay('a')
    await key('Escape')
    expect([state.heard, texts()]).toEqual([1, ['a']])
    await key('Escape')
    expect([state.heard, texts()]).toEqual([2, []])
  })

  test('a message that it raises is not closed by it', async () => {
    await mountWith('<input id="field" @keydown.esc.once="say(\'Cancelled\')">', { say: stay })
    await click('#field')
    stay('Earlier')
    await key('Escape')
    expect(texts()).toEqual(['Cancelled'])
    await key('Escape')
    expect(texts()).toEqual([])
  })

  test.runIf(isChromium || isWebKit)('a search field that the browser empties keeps it', async () => {
    const state = await mountWith('<input id="field" type="search">', { last: undefined })
    await click('#field')
    await type('oak')
    stay('a')
    $('#field').addEventListener('keydown', event => Object.assign(state, { last: event }))
    await key('Escape')
    expect([state.last.defaultPrevented, texts()]).toEqual([false, ['a']])
  })

  test('another library\'s open menu comes first', async () => {
    await mountWith(`<div role="menu" style="${box(0, 300)}"><button id="item" role="menuitem">Cut</button></div>`)
    document.addEventListener('keydown', () => $('[role=menu]').remove(), { once: true })
    $('#item').focus()
    stay('a')
    await key('Escape')
    expect([document.querySelector('[role=menu]'), texts()]).toEqual([null, ['a']])
  })

  test('passes a message with escape: false, on its way to the dialog below', async () => {
    const answer = showConfirm('Sure?')
    await settle(1)
    stay('Stays', { escape: false })
    stay('Goes')
    await key('Escape')
    expect(texts()).toEqual(['Stays'])
    await key('Escape')
    expect([await answer, texts()]).toEqual([false, ['Stays']])
  })

  test('a dialog that was closed and opened again is later than the message', async () => {
    await mountWith('<dialog><button>In</button></dialog>')
    $('dialog').showModal()
    stay('a')
    await settle(1)
    $('dialog').close()
    await settle()
    $('dialog').showModal()
    await key('Escape')
    expect([$('dialog').open, texts()]).toEqual([false, ['a']])
  })
})

describe('over a modal', () => {
  async function elementDialog() {
    const state = await mountWith(
      '<ElDialog v-model="open" append-to-body transition="none"><button>In</button></ElDialog>',
      { open: true }, {}, { ElDialog },
    )
    return () => state.open
  }

  function confirm() {
    let isOpen = true
    void showConfirm('Sure?').then(() => {
      isOpen = false
    })
    return () => isOpen
  }

  const MODALS = {
    'a confirm': confirm,
    'an el-dialog': elementDialog,
    async 'an el-dialog over a confirm'() {
      confirm()
      await settle(1)
      return elementDialog()
    },
    'a mask over the window'() {
      onTestFinished(showLoading().close)
      return () => true
    },
    'a native dialog in a shadow root'() {
      const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
      root.innerHTML = '<dialog><button>In</button></dialog>'
      $('dialog', root).showModal()
      return () => $('dialog', root).open
    },
  }
  const cases = Object.keys(MODALS).flatMap(name => [[name, 'before'], [name, 'after']])

  test.each(cases)('%s, opened %s: the message speaks, and a click closes it alone', async (name, when) => {
    const onClose = vi.fn()
    const text = ref()
    const show = () => stay(() => h('b', { ref: text }, 'Saved'), { onClose })
    if (when === 'after') show()
    await settle(1)
    const isOpen = await MODALS[name]()
    await settle()
    if (when === 'before') show()
    await settle(1)
    expect(text.value.closest('[inert], [aria-hidden=true]')).toBe(null)
    await click($('button', text.value.closest(MESSAGE)))
    expect([onClose.mock.calls.length, isOpen()]).toEqual([1, true])
  })

  test('a click beside the message still reaches the backdrop', async () => {
    const state = await mountWith(
      `<KnackLayer v-model:open="open" modal style="${box(0, 300)}"><button>In</button></KnackLayer>`, { open: true },
    )
    stay('a')
    await settle(1)
    await click({ x: 5, y: rect(MESSAGE).top + 5 })
    expect([state.open, texts()]).toEqual([false, ['a']])
  })
})

describe('the focus, when its message closes', () => {
  const PAGE = '<div><button id="opener" v-if="isThere">Delete</button><button id="next">Next</button></div>'

  test('waits before what followed an opener that has gone', async () => {
    const state = await mountWith(`<button>First</button>${PAGE}`, { isThere: true })
    $('#opener').focus()
    stay('Deleted')
    state.isThere = false
    await settle(1)
    $(CLOSE).focus()
    await key('Enter')
    await key('Tab')
    expect([texts(), focused()]).toEqual([[], 'next'])
  })

  test('goes into a modal that has opened since, not behind it', async () => {
    await mountWith(`${PAGE}<dialog><button id="in">In</button></dialog>`, { isThere: true })
    $('#opener').focus()
    const { close } = stay('a')
    $('dialog').showModal()
    await settle(1)
    $('#in').blur()
    $(CLOSE).focus()
    close()
    await settle(1)
    expect(document.activeElement).toBe($('#in'))
  })

  test('goes back into a shadow root', async () => {
    const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
    root.innerHTML = '<input><input id="second">'
    $('#second', root).focus()
    stay('a')
    await settle(1)
    $(CLOSE).focus()
    await key('Escape')
    expect(root.activeElement?.id).toBe('second')
  })

  test('goes back when an update takes its control away', async () => {
    await mountWith(PAGE, { isThere: true })
    $('#opener').focus()
    const { update } = stay(h('button', { id: 'undo', onClick: () => update('Restored') }, 'Undo'))
    await settle(1)
    $('#undo').focus()
    await key('Enter')
    expect([texts(), focused()]).toEqual([['Restored'], 'opener'])
  })
})

describe('time and text', () => {
  test('in a background tab, the time starts when the tab is seen', async () => {
    await moveTo(away)
    // No driver can hide the tab that runs the tests.
    const visibility = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
    onTestFinished(() => visibility.mockRestore())
    showMessage({ message: 'a', duration: 20 })
    await wait(80)
    expect(texts()).toEqual(['a'])
    visibility.mockRestore()
    document.dispatchEvent(new Event('visibilitychange'))
    await expect.poll(texts).toEqual([])
  })

  test('the others run out after one was closed by its button', async () => {
    stay('a', { position: 'bottom' })
    await settle(1)
    await click(CLOSE)
    showMessage({ message: 'b', duration: 30 })
    await nextTick()
    await expect.poll(texts).toEqual([])
  })

  test.each([['with', css], ['without', '']])('%s the stylesheet a newline breaks the line', async (_, rules) => {
    addStyle(rules)
    stay('a b')
    stay('a\nb')
    stay(h('i'), { title: 'a\nb' })
    await nextTick()
    const [one, ...broken] = [...document.querySelectorAll(`${MESSAGE} > div`)].map(el => el.offsetHeight)
    expect(Math.min(...broken)).toBeGreaterThan(one * 1.5)
  })

  test('a message stays on the next page, and on Back', async () => {
    const { router } = await mountRouted('hash')
    stay('a')
    await settle(1)
    await router.push('/b')
    router.back()
    await expect.poll(() => router.currentRoute.value.path).toBe('/form')
    expect(texts()).toEqual(['a'])
  })
})

describe('update', () => {
  test('changes what is given in place, keeps the rest, and does nothing once closed', async () => {
    const onClose = vi.fn()
    const { update, close } = stay(h('input', { placeholder: '1' }), { title: 'Upload', onClose })
    await nextTick()
    const field = $('input')
    update({ message: h('input', { placeholder: '2' }), type: 'success', customClass: 'done' })
    await nextTick()
    expect([$('.done[data-type=success] input'), field.placeholder, texts()]).toEqual([field, '2', ['Upload']])
    close()
    update('Late')
    await nextTick()
    expect([texts(), onClose.mock.calls.length]).toEqual([[], 1])
  })

  test('gives a time to one that stayed, and takes it from one that had it', async () => {
    await moveTo(away)
    showMessage({ message: 'a', duration: 10 }).update({ duration: 0 })
    stay('b').update({ duration: 50 })
    await expect.poll(texts).toEqual(['a'])
  })
})

describe('promise', () => {
  test.each([
    ['showMessage', showMessage], ['showNotification', showNotification],
  ])('%s waits longer than its duration, then shows the value for that long', async (_, service) => {
    await moveTo(away)
    const { promise, resolve } = Promise.withResolvers()
    expect(service.promise(promise, { loading: 'Saving', success: n => `Saved ${n}`, duration: 20 })).toBe(promise)
    await wait(60)
    const el = $(MESSAGE)
    expect(texts()).toEqual(['Saving'])
    resolve(3)
    await expect.poll(texts).toEqual([])
    expect([el.textContent, el.dataset.type]).toEqual([expect.stringContaining('Saved 3'), 'success'])
  })

  test('a rejection is shown and is not unhandled; an outcome with no text closes it', async () => {
    showMessage.promise(Promise.reject(new Error('Offline')), { loading: { title: 'Saving' }, error: cause => cause })
    showMessage.promise(Promise.resolve(), { loading: 'Quiet' })
    showMessage.promise(Promise.resolve(), { success: 'No wait' })
    await settle(1)
    expect([texts(), $(MESSAGE).dataset.type]).toEqual([['Offline', 'No wait'], 'error'])
  })

  test('one that the user has dismissed does not come back', async () => {
    const { promise, resolve } = Promise.withResolvers()
    showMessage.promise(promise, { loading: 'Saving', success: 'Saved' })
    await key('Escape')
    resolve()
    await settle(1)
    expect(texts()).toEqual([])
  })

  test('a text that throws is reported, and leaves no message waiting', async () => {
    const said = captureConsole()
    showMessage.promise(Promise.resolve(null), { loading: 'Saving', success: value => value.name })
    await settle(1)
    expect([texts(), said.join()]).toEqual([[], expect.stringContaining('null')])
  })
})

describe('leaving', () => {
  test('it fades in its place and takes no input, while onClose and the next Escape do not wait', async () => {
    addStyle(`${css} :root { --knack-duration: 9s }`)
    const answer = showConfirm('Sure?')
    await settle(1)
    const onClose = vi.fn()
    stay('a', { onClose })
    await key('Escape')
    expect([texts(), onClose.mock.calls.length, isReachable(MESSAGE)]).toEqual([['a'], 1, false])
    stay('b', { escape: false })
    await nextTick()
    expect(texts()).toEqual(['a', 'b'])
    $(MESSAGE).getAnimations()[0].finish()
    await expect.poll(texts).toEqual(['b'])
    await key('Escape')
    expect(await answer).toBe(false)
  })

  test('the last one leaves nothing behind', async () => {
    addStyle(css)
    const { close } = stay('a')
    await settle(1)
    close()
    await nextTick()
    expect($(MESSAGE).getAnimations().map(each => each.animationName)).toEqual(['knack-message-out'])
    await expect.poll(() => document.body.children.length).toBe(1)
  })

  test('the container stays for a transition of your own', async () => {
    const leave = vi.fn()
    const Own = {
      setup: () => ({ ...useMessages(), leave: (_, done) => leave(done) }),
      template: `<Teleport v-if="container" :to="container"><TransitionGroup :css="false" @leave="leave">
        <p v-for="item in messages" :key="item.id" v-bind="item.props">{{ item.message }}</p>
      </TransitionGroup></Teleport>`,
    }
    await mountWith('<Own />', {}, { global: { stubs: { 'transition-group': false } } }, { Own })
    const { close } = stay('a')
    await settle(1)
    close()
    await settle(1)
    expect(texts()).toEqual(['a'])
    leave.mock.calls[0][0]()
    await expect.poll(() => document.querySelector('[popover]')).toBe(null)
  })
})
