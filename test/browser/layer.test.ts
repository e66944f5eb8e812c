import { ElMessageBox, ElOption, ElSelect } from 'element-plus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, reactive, ref, toRefs } from 'vue'
import Knack, { useLayer } from 'vue-knack'
import { $, captureConsole, click, drag, expectNear, key, rect, render, settle, wheel } from '../support'
import { expectAccessible } from '../support/axe'
import { transitions } from './element-fixture'
import { box, focused, isLocked, isReachable, mountWith } from './layer-fixture'

const corner = { x: 900, y: 600 }

describe('where it renders', () => {
  test('under the body, in its own container, in the app\'s, or in place', async () => {
    await mountWith(`<main><i id="own" /><i id="here"><KnackLayer open in-place id="d" /></i><KnackLayer open id="a" />
      <KnackLayer open container="#own" id="b" /></main>`)
    await mountWith('<i id="apps" /><KnackLayer open id="c" />', {}, {
      global: { plugins: [[Knack, { container: '#apps' }]] },
    })
    expect(['a', 'b', 'c', 'd'].map(id => $(`#${id}`).parentElement))
      .toEqual([document.body, $('#own'), $('#apps'), $('#here')])
  })

  test('a container that matches nothing is named, and the body serves', async () => {
    const said = captureConsole()
    await mountWith('<KnackLayer open container="#nowhere" id="a" />')
    expect(said).toEqual([expect.stringContaining('"container" #nowhere')])
    expect($('#a').parentElement).toBe(document.body)
  })

  test.each(['', 'width: 300px'])(
    'a modal one with no position and the style "%s" is centred, and the page stays',
    async (style) => {
      await mountWith(`<button id="start" @click="open = true">Open</button><p style="height: 3000px" />
        <KnackLayer :open="open" modal id="a" style="${style}"><button>OK</button></KnackLayer>`, { open: false })
      await click('#start')
      const { x, y, width, height } = rect('#a')
      expectNear(x + width / 2, innerWidth / 2, 10)
      expectNear(y + height / 2, innerHeight / 2)
      expectNear(width, style ? 300 : rect('#a button').width, 5)
      expect([scrollY, height < 50]).toEqual([0, true])
    },
  )

  test('the button that opened it closes it again', async () => {
    const state = await mountWith(`<button id="toggle" @click="open = !open"><b>Menu</b></button>
      <KnackLayer v-model:open="open" style="${box(0, 50)}" />`, { open: false })
    for (const isOpen of [true, false, true]) {
      await click('#toggle')
      expect(state.open).toBe(isOpen)
    }
  })

  test('of an app in an iframe, it gives the focus back there', async () => {
    await mountWith('<iframe />')
    const doc = $<HTMLIFrameElement>('iframe').contentDocument
    const app = createApp({
      template: `<button id="start" @click="open = true">Open</button>
        <KnackLayer v-model:open="open" modal><input /></KnackLayer>`,
      data: () => ({ open: false }),
    })
    app.use(Knack).mount(doc.body.appendChild(doc.createElement('div')))
    onTestFinished(() => app.unmount())
    await click($('#start', doc))
    expect(doc.activeElement.localName).toBe('input')
    await key('Escape')
    expect(doc.activeElement.id).toBe('start')
  })

  test('the one opened later is on top, and a transition runs to its end', async () => {
    const state = await mountWith(`<KnackLayer :open="a" id="a" style="${box(0, 0)}" transition="fade" />
      <KnackLayer open id="b" style="${box(0, 0)}" />`, { a: false })
    state.a = true
    await settle()
    expect(isReachable('#a')).toBe(true)
    state.a = false
    await Promise.resolve()
    expect($('#a').className).toContain('fade-leave-active')
    await expect.poll(() => document.querySelector('#a')).toBe(null)
  })
})

test('a layer shows over the high box that it was opened from, and later layers over it', async () => {
  const state = await mountWith(`<div style="position: fixed; inset: 0; z-index: 9000">
    <button @click="a = true">Open</button></div>
    <KnackLayer :open="a" id="a" style="${box(0, 50)}" /><KnackLayer :open="b" id="b" style="${box(0, 50)}" />`,
    { a: false, b: false })
  await click('button')
  expect(isReachable('#a')).toBe(true)
  $('button').blur()
  state.b = true
  await settle(1)
  expect(isReachable('#b')).toBe(true)
})

describe('dismissal', () => {
  const chain = () => mountWith(`<button id="start" @click="menu = true">Menu</button>
    <KnackLayer v-model:open="menu" style="${box(0, 50)}"><button id="item" @click="dialog = true">Edit</button>
      <KnackLayer v-model:open="dialog" modal aria-label="Edit" style="${box(250, 50)}">
        <p id="text">Text</p><button id="pick" @click="picker = true">Pick</button>
        <KnackLayer v-model:open="picker" style="${box(500, 50)}"><button id="day">1</button></KnackLayer>
      </KnackLayer>
    </KnackLayer>`, { menu: false, dialog: false, picker: false })
  const openAll = async () => {
    const state = await chain()
    for (const id of ['#start', '#item', '#pick', '#day']) await click(id)
    return () => Object.values(state).filter(Boolean).length
  }

  test('a click on the dialog closes the picker only, and each click outside one more', async () => {
    const count = await openAll()
    expect(count()).toBe(3)
    for (const [target, left] of [['#text', 2], ['#text', 2], [corner, 1], [corner, 0]]) {
      await click(target)
      expect(count()).toBe(left)
    }
  })

  test('each Escape closes one layer, and the focus walks back', async () => {
    const count = await openAll()
    for (const expected of [[2, 'pick'], [1, 'item'], [0, 'start']]) {
      await key('Escape')
      expect([count(), focused()]).toEqual(expected)
    }
  })

  test('a drag out of a dialog closes nothing', async () => {
    const count = await openAll()
    await drag('#day', corner)
    expect(count()).toBe(3)
  })

  test('a dialog that will not close shields the layer under it', async () => {
    const state = await mountWith(`<KnackLayer v-model:open="a" style="${box(0, 0)}" />
      <KnackLayer v-model:open="b" modal :escape="false" :outside="false" style="${box(300, 0)}" />`,
      { a: true, b: true })
    await key('Escape')
    await click(corner)
    expect({ ...state }).toEqual({ a: true, b: true })
  })

  test('another library\'s select and message box work in a dialog, and close before it', async () => {
    const state = await mountWith(`<KnackLayer v-model:open="open" modal aria-label="Form" style="${box(0, 0)}">
      <ElSelect id="select" v-model="value"><ElOption id="tea" value="tea" /></ElSelect></KnackLayer>`,
    { open: true, value: '' }, {}, { ElSelect, ElOption })
    await click('.el-select')
    await transitions()
    await click('.el-select-dropdown__item')
    await transitions()
    await click('.el-select')
    await transitions()
    await key('Escape')
    for (const answer of [() => click('.el-message-box .el-button--primary'), () => key('Escape')]) {
      const answered = ElMessageBox.confirm('Sure?').catch(() => {})
      await transitions()
      await answer()
      await answered
      await transitions()
    }
    expect({ ...state }).toEqual({ open: true, value: 'tea' })
  })
})

describe('modal', () => {
  const page = (extra = '') => mountWith(`<main style="height: 3000px">
    <button id="opener" @click="open = true">Open</button>
    <p id="middle" style="margin: auto; width: 10px">.</p><i id="edge" style="position: fixed; right: 0">.</i>
    <b id="off" inert /></main>
    <KnackLayer v-model:open="open" modal aria-label="Form" style="${box(0, 100)}">
      <button disabled>No</button><input id="first" aria-label="Name"><input hidden><button id="last">OK</button>
      </KnackLayer>${extra}`, { open: false, other: false })

  test('the focus goes in, goes round both ways, and comes back', async () => {
    await page()
    await click('#opener')
    await expectAccessible()
    const seen = [focused()]
    for (const chord of ['Tab', 'Tab', 'Shift+Tab', 'Escape']) {
      await key(chord)
      seen.push(focused())
    }
    expect(seen).toEqual(['first', 'last', 'first', 'last', 'opener'])
    expect([...document.querySelectorAll('[inert]')]).toEqual([$('#off')])
  })

  test.each(['open', 'other'])(
    'of two locks, releasing "%s" first shifts nothing and restores the styles',
    async (first) => {
      document.body.style.overflowX = 'hidden'
      const state = await page(`<KnackLayer :open="other" modal style="${box(300, 100)}" />`)
      scrollTo(0, 40)
      const places = () => [rect('#middle').left, rect('#edge').left, scrollY]
      const before = places()
      for (const change of [{ open: true }, { other: true }, { [first]: false }]) {
        Object.assign(state, change)
        await wheel(corner, 300)
        expect([isLocked(), ...places()]).toEqual([true, ...before])
      }
      Object.assign(state, { open: false, other: false })
      await settle(1)
      expect([document.documentElement.getAttribute('style'), document.body.style.cssText])
        .toEqual([null, 'overflow-x: hidden;'])
    },
  )

  test('a dialog opened from a menu that closes gives the focus to the menu\'s button', async () => {
    await mountWith(`<button id="start" @click="menu = true">Menu</button>
      <KnackLayer v-model:open="menu" style="${box(0, 50)}">
      <button id="item" @click="menu = false; dialog = true">Edit</button></KnackLayer>
      <KnackLayer v-model:open="dialog" modal id="dialog" style="${box(250, 50)}">Only text</KnackLayer>`,
      { menu: false, dialog: false })
    await click('#start')
    await click('#item')
    await key('Tab')
    expect(focused()).toBe('dialog')
    await key('Escape')
    expect(focused()).toBe('start')
  })

  test.each([
    ['put away', 'active', ''], ['hidden', 'shown', 'in-place'],
  ])('%s with its page, it frees the rest', async (_, flag, place) => {
    const state = reactive({ active: true, shown: true })
    const Page = {
      setup: () => toRefs(state),
      template: `<div v-show="shown"><KnackLayer open modal ${place} id="a" style="${box(0, 100)}" /></div>`,
    }
    render({
      components: { Page },
      setup: () => toRefs(state),
      template: '<p id="out">Out</p><KeepAlive><Page v-if="active" /></KeepAlive>',
    })
    for (const isOn of [true, false, true]) {
      state[flag] = isOn
      await settle()
      expect([isLocked(), isReachable('#a'), !isReachable('#out')]).toEqual([isOn, isOn, isOn])
    }
  })
})

describe('over the top layer', () => {
  const Headless = {
    props: ['open'],
    template: `<Teleport to="body"><div v-if="open" ref="el" style="${box(700, 500)}"><slot /></div></Teleport>`,
    setup(props, { emit }) {
      const el = ref()
      useLayer(el, { open: () => props.open, onDismiss: () => emit('update:open', false) })
      return { el }
    },
    emits: ['update:open'],
  }
  const inHost = (tag, layer) => mountWith(`<button id="full" @click="$refs.host.requestFullscreen()">Full</button>
    <${tag} ref="host" id="host" style="transform: scale(1); overflow: hidden; background: white">
    <button id="opener" @click="open = true">Open</button>
    <${layer} v-model:open="open" ${layer === 'Headless' ? '' : `style="${box(700, 500)}"`}>
    <button id="go" @click="count++">{{ count }}</button>
    </${layer}></${tag}>`, { open: false, count: 0 }, {}, { Headless })

  test.each(
    ['KnackLayer', 'Headless'],
  )('%s opened from a native dialog is usable, closes first, and outlives it', async (layer) => {
    const state = await inHost('dialog', layer)
    $('#host').showModal()
    await click('#opener')
    await click('#go')
    await key('Escape')
    expect([state.count, state.open, $('#host').open]).toEqual([1, false, true])
    await click('#opener')
    $('#host').close()
    await settle(1)
    await click('#go')
    state.open = false
    await settle(1)
    expect([state.count, document.querySelector('[popover], #go')]).toEqual([2, null])
  })

  test('over a native dialog, it is put away with its page and comes back', async () => {
    const state = reactive({ active: true, open: false, text: 'a' })
    const Page = {
      setup: () => toRefs(state),
      template: `<KnackLayer :open="open" modal id="a" :title="text" style="${box(0, 0)}" />`,
    }
    render({
      components: { Page },
      setup: () => toRefs(state),
      template: '<dialog /><KeepAlive><Page v-if="active" /></KeepAlive>',
    })
    $<HTMLDialogElement>('dialog').showModal()
    for (const change of [{ open: true }, { text: 'b' }, { active: false }, { active: true }]) {
      Object.assign(state, change)
      await settle()
      expect(isReachable('#a')).toBe(state.active)
    }
    expect($('#a').previousElementSibling.matches('[data-knack-backdrop]')).toBe(true)
  })

  test('it follows its page into fullscreen', async () => {
    const state = await inHost('div', 'KnackLayer')
    await click('#full')
    await expect.poll(() => document.fullscreenElement).toBe($('#host'))
    await click('#opener')
    await click('#go')
    await document.exitFullscreen()
    await expect.poll(() => $('#go').parentElement.parentElement).toBe(document.body)
    expect(state.count).toBe(1)
  })

  test('a <dialog> is shown natively, and its backdrop, Escape and form dismiss it', async () => {
    const open = ref(false)
    const onDismiss = vi.fn(() => { open.value = false })
    render({
      template: `<button id="opener" @click="open = true">Open</button>
        <dialog ref="el"><form method="dialog"><button id="ok">OK</button></form></dialog>`,
      setup() {
        const el = ref()
        useLayer(el, { open, modal: true, onDismiss })
        return { el, open }
      },
    })
    for (const dismiss of [() => click(corner), () => key('Escape'), () => click('#ok')]) {
      await click('#opener')
      await key('Tab')
      expect([$('dialog').matches(':modal'), isLocked(), focused()]).toEqual([true, true, 'ok'])
      await dismiss()
      expect([$('dialog').open, isLocked(), focused()]).toEqual([false, false, 'opener'])
    }
    expect(onDismiss.mock.calls.map(([reason]) => reason)).toEqual(['outside', 'escape', 'close'])
  })
})
