import { ElDatePicker, ElDialog, ElDrawer, ElMessage, ElOption, ElSelect } from 'element-plus'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, ref } from 'vue'
import Knack, { useLayer } from 'vue-knack'
import { $, click, key, rect, settle } from '../support'
import { transitions } from './element-fixture'
import { box, focused, isLocked, isReachable, mountWith } from './layer-fixture'
import { OwnDialog } from './dialog-fixture'
import { addStyle } from './platform-browser-fixture'

const COMPONENTS = { ElDatePicker, ElDialog, ElDrawer, ElOption, ElSelect, OwnDialog }
const mount = (template: string, data = {}) =>
  mountWith(template, { open: true, theirs: false, count: 0, value: '', ...data }, {}, COMPONENTS)
const isInert = (el: Element) => !!el.closest('[inert]')

// Element's lock outlasts its dialog by a timer.
beforeEach(() => vi.waitFor(() => expect(isLocked()).toBe(false)))

function addToBody(markup: string) {
  document.body.insertAdjacentHTML('beforeend', markup)
  return document.body.lastElementChild as HTMLElement
}

describe.each(['KnackLayer modal', 'OwnDialog'])('over a %s', (tag) => {
  const modal = (content = '<input id="field">') =>
    `<${tag} id="modal" v-model:open="open">${content}</${tag.split(' ')[0]}>`

  test.each([
    ['ElDialog', 'append-to-body'], ['ElDialog', ''], ['ElDrawer', 'append-to-body'],
  ])('an %s %s that was mounted long before works, and closes first', async (name, place) => {
    const state = await mount(`<main><p>Page</p><${name} v-model="theirs" ${place}>
      <button id="go" @click="count++">Go</button></${name}></main>
      ${modal('<button id="more" @click="theirs = true">More</button>')}`)
    await click('#more')
    await transitions()
    await expect.poll(() => document.getAnimations()).toEqual([])
    await click('#go')
    await key('Escape')
    await transitions()
    await expect.poll(() => [state.count, state.theirs, state.open]).toEqual([1, false, true])
    expect(isInert($('main p')) || $('#modal').matches(':modal')).toBe(true)
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test.each([
    ['<ElSelect v-model="value" style="width: 200px"><ElOption value="tea" /></ElSelect>', '.el-select',
      '.el-select-dropdown__item'],
    ['<ElDatePicker v-model="value" />', '.el-date-editor', 'td.available'],
  ])('the popup of %s can be picked from, and the modal stays as it is', async (control, field, choice) => {
    const state = await mount(modal(`<button>First</button>${control}`))
    const before = rect('#modal').toJSON()
    await click(field)
    await transitions()
    expect(rect('#modal').toJSON()).toEqual(before)
    await click(choice)
    await transitions()
    expect([!!state.value, state.open]).toEqual([true, true])
    await click({ x: 5, y: 5 })
    expect([state.open, isLocked(), document.querySelector('[inert], [popover], [open]')]).toEqual([false, false, null])
  })

  test('a captcha that comes out of a wrapper with no z-index is answered, and the modal stays', async () => {
    const wrapper = addToBody(`<div style="position: absolute; top: 0; width: 100%; visibility: hidden">
      <div style="position: fixed; inset: 0; z-index: 2000000000"></div>
      <div style="position: fixed; top: 20px; z-index: 2000000000"><iframe></iframe></div></div>`)
    const state = await mount(modal())
    const frame = $<HTMLIFrameElement>('iframe').contentDocument
    frame.body.innerHTML = '<input type="checkbox">'
    wrapper.style.visibility = 'visible'
    await click($('input', frame))
    await settle()
    expect([$<HTMLInputElement>('input', frame).checked, state.open]).toEqual([true, true])
  })

  test('a toast can be closed, and takes no Escape', async () => {
    const state = await mount(modal())
    onTestFinished(() => ElMessage.closeAll())
    ElMessage({ message: 'Saved', duration: 0, showClose: true })
    await transitions()
    expect(isReachable('.el-message__closeBtn')).toBe(true)
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test('a chat button that was there before takes no Escape', async () => {
    addToBody('<button style="position: fixed; bottom: 0; z-index: 99999">Chat</button>')
    const state = await mount(modal())
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test('a long text with a button at its end starts at its top', async () => {
    await mount(modal('<p id="text" style="height: 2000px">Terms</p><button>Agree</button>'))
    expect(rect('#text').top).toBeGreaterThanOrEqual(0)
  })
})

describe('a modal', () => {
  const MODAL = `<KnackLayer id="modal" v-model:open="open" modal style="${box(300, 100)}"><input></KnackLayer>`

  test('lets a password manager\'s sealed button work', async () => {
    const state = await mount(MODAL)
    const root = addToBody('<password-helper></password-helper>').attachShadow({ mode: 'closed' })
    root.innerHTML = '<input type="checkbox" style="position: fixed; top: 50px; z-index: 99999">'
    await click($('input', root))
    expect([$<HTMLInputElement>('input', root).checked, state.open]).toEqual([true, true])
  })

  test('shows over Element\'s dialog, even when the focus is lost', async () => {
    const state = await mount(`<ElDialog v-model="theirs">Text</ElDialog>${MODAL}`, { open: false, theirs: true })
    await transitions()
    ;(document.activeElement as HTMLElement).blur()
    state.open = true
    await settle()
    expect([isReachable('#modal'), isInert($('.el-dialog'))]).toEqual([true, true])
    await key('Escape')
    await transitions()
    expect([state.open, state.theirs]).toEqual([false, true])
  })

  test('leaves live regions speaking, old and new, but not their buttons', async () => {
    const state = await mount(`<main><p>Text</p><div aria-live="polite" class="live"><button>Undo</button></div>
      <section><output class="live" /><b v-if="theirs" role="status" class="live" /></section></main>${MODAL}`)
    state.theirs = true
    await settle(1)
    expect([...document.querySelectorAll('.live')].map(isInert)).toEqual([false, false, false])
    expect([$('main p'), $('main button')].map(isInert)).toEqual([true, true])
  })

  test('blocks what arrives under it, also in a box that was empty', async () => {
    const empty = addToBody('<div></div>')
    await mount(MODAL)
    empty.innerHTML = '<button>Late</button>'
    await settle(1)
    expect(isInert($('button'))).toBe(true)
  })

  test('in a shadow root blocks what arrives beside it, and spares the live regions there', async () => {
    const root = addToBody('<div></div>').attachShadow({ mode: 'open' })
    const isLate = ref(false)
    const app = createApp({
      template: `<p><output /></p><button v-if="isLate">Late</button>${MODAL.replace('modal ', 'modal in-place ')}`,
      setup: () => ({ isLate, open: ref(true) }),
    })
    app.use(Knack).mount(root.appendChild(document.createElement('div')))
    onTestFinished(() => app.unmount())
    await settle(1)
    isLate.value = true
    await settle(1)
    expect([$('button', root), $('output', root), $('input', root)].map(isInert)).toEqual([true, false, false])
  })
})

describe('a <dialog>', () => {
  const FORM = '<form method="dialog"><button id="ok" value="yes">OK</button></form>'

  test.each(['alone', 'after a list has shown over it'])('%s, tells of its closing once', async (when) => {
    const state = await mount(`<button id="opener" @click="open = true">Open</button>
      <OwnDialog v-model:open="open" @close="heard.push($event.target.returnValue)" @dismiss="heard.push($event)">
      ${FORM}</OwnDialog>`, { open: false, heard: [] })
    await click('#opener')
    if (when !== 'alone') addToBody(`<ul role="listbox" style="${box(0, 50)}"><li>One</li></ul>`)
    await click('#ok')
    await expect.poll(() => [...state.heard].sort()).toEqual(['close', 'yes'])
    expect([focused(), isLocked()]).toEqual(['opener', false])
    await click('#opener')
    expect($('dialog').matches(':modal')).toBe(true)
  })

  test('keeps its look, its scroll position and its caret when a list shows over it', async () => {
    addStyle('dialog:modal { border-radius: 9px } dialog::backdrop { background: rgb(255, 0, 0) }')
    await mount(`<OwnDialog :open="true"><button>First</button><p style="height: 2000px" />
      <input id="field" value="Text"></OwnDialog>`)
    const field = $<HTMLInputElement>('#field')
    field.focus()
    field.setSelectionRange(2, 2)
    const look = () => [rect('dialog').toJSON(), $('dialog').scrollTop, getComputedStyle($('dialog')).borderRadius,
      getComputedStyle($('dialog'), '::backdrop').backgroundColor, focused(), field.selectionStart]
    const before = look()
    addToBody(`<ul role="listbox" style="${box(0, 50)}"><li>One</li></ul>`)
    await settle()
    expect([isReachable('li'), ...look()]).toEqual([true, ...before])
    await key('Tab')
    expect(document.activeElement.textContent).toBe('First')
  })

  test('that has closed itself frees the page, even if nobody listens', async () => {
    await mount(`<p id="page">Page</p><OwnDialog :open="true">${FORM}</OwnDialog>`)
    await click('#ok')
    await expect.poll(isLocked).toBe(false)
    expect(isReachable('#page')).toBe(true)
  })

  test.runIf('requestClose' in HTMLDialogElement.prototype)('is dismissed by a button that requests it', async () => {
    const state = await mount(`<OwnDialog v-model:open="open">
      <button @click="$event.target.parentNode.requestClose()">Close</button></OwnDialog>`)
    await click('button')
    expect(state.open).toBe(false)
  })

  test('that is not modal is closed by its form and by a light dismiss, and opens again', async () => {
    const Panel = {
      template: `<button id="opener" @click="open = true">Open</button>
        <dialog ref="el" closedby="any">${FORM}</dialog>`,
      setup() {
        const el = ref()
        const open = ref(false)
        useLayer(el, {
          open,
          onDismiss(reason) {
            reasons.push(reason)
            open.value = false
          },
        })
        return { el, open }
      },
    }
    const reasons = []
    await mountWith('<Panel />', {}, {}, { Panel })
    for (const target of ['#ok', { x: 900, y: 600 }, '#ok']) {
      await click('#opener')
      await click(target)
      await settle(1)
    }
    expect(reasons).toEqual(['close', 'outside', 'close'])
  })
})
