import { ElDialog } from 'element-plus'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { commands, page } from 'vitest/browser'
import { effectScope, h, inject } from 'vue'
import Knack, {
  $alert, $confirm, $msgbox, $prompt, showAlert, showConfirm, showMessageBox, showPrompt, useMessageBox,
} from 'vue-knack'
import css from '../../src/style.css?inline'
import { $, captureConsole, click, compose, expectNear, isChromium, key, rect, render, settle, type } from '../support'
import { expectAccessible } from '../support/axe'
import { focused, isLocked, isReachable, mountWith } from './layer-fixture'

const BOX = '[data-knack-message-box]'
const boxes = () => document.querySelectorAll(BOX).length
const part = (name: string) =>
  [...document.querySelectorAll<HTMLInputElement>(`${BOX} [data-knack-part=${name}]`)].at(-1)
const backdrop = { x: 5, y: 300 }
const act = (how: string) => how === 'Escape' ? key(how) : click(how === 'backdrop' ? backdrop : part(how))

/** Waits for the box. The list returned gets the promise's outcome. */
async function shown(promise: Promise<unknown>) {
  const outcome = []
  promise.then(value => outcome.push(value), reason => outcome.push(`rejected ${reason}`))
  await settle(1)
  return outcome
}

afterEach(async () => {
  showMessageBox.closeAll()
  await settle(1)
})

test('a box is centred on a page that resets all margins', async () => {
  document.body.appendChild(document.createElement('style')).textContent = '* { margin: 0 }'
  await shown(showAlert('Saved'))
  const { x, y, width, height } = rect(BOX)
  expectNear(x + width / 2, innerWidth / 2)
  expectNear(y + height / 2, innerHeight / 2)
})

describe('answers', () => {
  test.each([
    ['confirm', () => showConfirm('Delete?'), true],
    ['cancel', () => showConfirm({ message: 'Delete?' }), false],
    ['Escape', () => showAlert('Saved', 'Done'), undefined],
    ['confirm', () => showPrompt('Name'), ''],
    ['backdrop', () => showPrompt('Name', { inputValue: 'a' }), null],
    ['close', () => showMessageBox('Hello'), { action: 'close', value: '' }],
    ['confirm', () => $confirm('Delete?', 'Files', { type: 'warning' }), 'confirm'],
    [
      'cancel',
      () => $confirm('Delete?', { distinguishCancelAndClose: true, showCancelButton: undefined }),
      'rejected cancel',
    ],
    ['Escape', () => $confirm('Delete?'), 'rejected cancel'],
    ['backdrop', () => $msgbox({ message: 'Delete?', distinguishCancelAndClose: true }), 'rejected close'],
    ['confirm', () => $prompt('Name', undefined, { inputValue: 'a' }), { action: 'confirm', value: 'a' }],
  ])('%s answers box %#', async (how, ask, expected) => {
    const outcome = await shown(ask())
    expect(isLocked()).toBe(true)
    await act(how)
    expect([outcome, document.body.childElementCount, isLocked()]).toEqual([[expected], 0, false])
  })

  test('$alert stays through Escape and the backdrop, and tells its callback', async () => {
    const callback = vi.fn()
    $alert('Saved', { callback })
    await settle(1)
    for (const how of ['Escape', 'Escape', 'backdrop']) await act(how)
    expect(boxes()).toBe(1)
    await act('close')
    expect(callback.mock.calls.map(([action]) => action)).toEqual(['close'])
  })

  test('beforeClose holds an answer back, and is asked once while it is busy', async () => {
    let finish
    const beforeClose = vi.fn((action, box, done) => {
      if (action !== 'confirm') return
      Object.assign(box, { confirmButtonLoading: true, confirmButtonText: 'Deleting' })
      finish = done
    })
    const outcome = await shown(showConfirm('Delete?', { beforeClose }))
    for (const how of ['cancel', 'confirm', 'confirm']) await act(how)
    expect([beforeClose.mock.calls.length, part('confirm').textContent, outcome]).toEqual([2, 'Deleting', []])
    finish()
    await expect.poll(() => outcome).toEqual([true])
  })

  test('a box closes when its container goes, or the hash changes', async () => {
    const state = await mountWith('<div><p v-if="on" id="home" /></div>', { on: true })
    const outcomes = await Promise.all(
      ['#home', undefined].map(appendTo => shown(showConfirm('Delete?', { appendTo }))),
    )
    state.on = false
    await expect.poll(() => outcomes).toEqual([[false], []])
    location.hash = 'elsewhere'
    await expect.poll(() => outcomes).toEqual([[false], [false]])
    expect(isLocked()).toBe(false)
  })

  test('boxes stack, and close by Escape, a signal or closeAll', async () => {
    await mountWith('<button id="start">Start</button>')
    $('#start').focus()
    const controller = new AbortController()
    const outcomes = await Promise.all(
      [{}, { signal: controller.signal }, {}].map(options => shown(showConfirm('Delete?', options))),
    )
    expect(document.activeElement).toBe(part('confirm'))
    controller.abort()
    await settle(1)
    expect(outcomes).toEqual([[], [false], []])
    await key('Enter')
    expect([outcomes, boxes(), isLocked()]).toEqual([[[], [false], [true]], 1, true])
    const unseen = [showConfirm('Late'), showConfirm('Aborted', { signal: controller.signal })]
    showMessageBox.closeAll()
    expect(await Promise.all(unseen)).toEqual([false, false])
    await settle(1)
    expect([outcomes[0], boxes(), isLocked(), focused()]).toEqual([[false], 0, false, 'start'])
  })
})

describe('only a deliberate confirm confirms', () => {
  async function opener(event: string) {
    const answers = []
    await mountWith(
      `<button id="start" style="position: fixed; inset: 0; width: 100%; height: 100%" @${event}="ask">Start</button>`,
      {
        ask: async () => answers.push(await showConfirm('Delete?')),
      },
    )
    $('#start').focus()
    return answers
  }
  const stroke = (key: string) => [{ type: 'keyDown', key }, { type: 'keyUp', key }] as const

  test.runIf(isChromium).each([
    ['click', 'Enter'], ['keydown', 'Enter'], ['keydown', ' '],
  ])('not the held key that opened it: %s, "%s"', async (event, name) => {
    const answers = await opener(event)
    await commands.perform([{ type: 'keyDown', key: name }, { type: 'keyDown', key: name }, ...stroke(name)])
    await settle()
    expect([answers, boxes()]).toEqual([[], 1])
    await key(' ')
    expect([answers, boxes(), focused()]).toEqual([[true], 0, 'start'])
  })

  test('not a double tap of Enter, but an Enter after a pause', async () => {
    const answers = await opener('click')
    // The driver's pace varies, so the events are told theirs.
    const clock = vi.spyOn(Event.prototype, 'timeStamp', 'get').mockReturnValue(1000)
    onTestFinished(() => clock.mockRestore())
    await key('Enter')
    clock.mockReturnValue(1100)
    await key('Enter')
    expect([answers, boxes()]).toEqual([[], 1])
    clock.mockReturnValue(1500)
    await key('Enter')
    expect(answers).toEqual([true])
  })

  test.runIf(isChromium)('not the second half of a double click', async () => {
    const answers = await opener('click')
    const listening = new AbortController()
    onTestFinished(() => listening.abort())
    await click('#start')
    const { x, y } = rect(part('confirm'))
    await act('cancel')
    const clicks = []
    document.body.addEventListener('click', event => clicks.push(event), { capture: true, signal: listening.signal })
    await page.elementLocator($('#start')).dblClick({ position: { x: x + 8, y: y + 8 } })
    expect([clicks.at(-1).target, answers, boxes()]).toEqual([part('confirm'), [false], 1])
    await act('confirm')
    expect(answers).toEqual([false, true])
  })

  test.runIf(isChromium)('not Enter that ends a composition', async () => {
    const outcome = await shown(showPrompt('Name'))
    await compose('に')
    await key('Enter')
    expect([outcome, boxes()]).toEqual([[], 1])
  })

  test('not the app\'s unmounting, which closes its own boxes alone', async () => {
    const apps = [render({ template: '<p />' }), render({ template: '<p />' })]
    const outcomes = await Promise.all(apps.map(({ vm }) => shown(vm.$confirm('Delete?'))))
    apps[0].unmount()
    await settle(1)
    expect([outcomes, boxes()]).toEqual([[['rejected cancel'], []], 1])
  })
})

describe('validation', () => {
  test('refused text stays, with its error tied to the field', async () => {
    const errorHandler = vi.fn()
    const { vm } = render({ template: '<p />' }, { global: { config: { errorHandler } } })
    const outcome = await shown(vm.$prompt('Name', {
      inputPattern: /^\w+$/g,
      async inputValidator(text) {
        if (text === 'ab') throw new Error('Offline')
        return text !== 'a' || 'Taken'
      },
    }))
    for (const [text, value, error] of [['', '', 'Invalid input'], ['a', 'a', 'Taken'], ['b', 'ab', 'Offline']]) {
      await type(text)
      await key('Enter')
      expect([part('input').value, part('input').ariaInvalid]).toEqual([value, 'true'])
      expect(part('input')).toHaveAccessibleDescription(error)
    }
    await type('c')
    await key('Enter')
    expect([outcome, errorHandler.mock.calls.length]).toEqual([[{ action: 'confirm', value: 'abc' }], 1])
  })

  test.each(['edit', 'cancel'])('a slow approval does not count after: %s', async (step) => {
    let approve
    const outcome = await shown(showPrompt('Name', {
      inputValidator: () => new Promise(resolve => { approve = resolve }),
      beforeClose: (action, _, done) => action === 'confirm' && done(),
    }))
    await key('Enter')
    await (step === 'edit' ? type('a') : act('cancel'))
    approve(true)
    await settle(1)
    expect([outcome, part('confirm').ariaBusy]).toEqual([[], 'false'])
  })
})

describe('over other layers', () => {
  const start = '<button id="start" @click="ask">Start</button>'
  test.each([
    ['a native dialog', `<dialog id="below">${start}</dialog>`, () => $<HTMLDialogElement>('#below').showModal()],
    ['a modal layer', `<KnackLayer v-model:open="open" modal id="below" aria-label="Form">${start}</KnackLayer>`],
    ['an el-dialog', `<el-dialog v-model="open">${start}</el-dialog>`],
    ['fullscreen', `<div id="below">${start}</div><button id="full"
      @click="$el.parentNode.querySelector('#below').requestFullscreen()">Full</button>`, async () => {
      await click('#full')
      await expect.poll(() => document.fullscreenElement).toBeTruthy()
      onTestFinished(() => document.exitFullscreen())
    }],
  ])('a prompt from %s takes text, and leaves it open', async (name, template, prepare) => {
    const answers = []
    const state = await mountWith(
      template,
      { open: true, ask: async () => answers.push(await showPrompt('Name')) },
      {},
      { ElDialog },
    )
    await prepare?.()
    await click('#start')
    await type('a')
    await act('confirm')
    await click('#start')
    await act(name === 'fullscreen' ? 'cancel' : 'Escape')
    expect([answers, state.open, isReachable('#start'), focused()]).toEqual([['a', null], true, true, 'start'])
  })
})

describe('content', () => {
  test.each([
    ['no stylesheet', ''], ['the stylesheet', css],
  ])('with %s it is accessible, and long text scrolls', async (_, rules) => {
    // axe takes a locked body with no height to clip the dialog.
    document.body.style.height = '100vh'
    document.body.appendChild(document.createElement('style')).textContent = rules
    const text = `<img src=x> ${'w'.repeat(400)} ${'and so on\n'.repeat(200)}`
    await shown(showConfirm(text, 'Terms', { type: 'warning' }))
    const message = part('message')
    expect([$(BOX).role, message.textContent, isReachable('[data-knack-part=confirm]')])
      .toEqual(['alertdialog', text, true])
    expect([message.scrollHeight > message.clientHeight, message.scrollWidth > message.clientWidth])
      .toEqual([true, false])
    expect($(BOX)).toHaveAccessibleName('Terms')
    expect($(BOX)).toHaveAccessibleDescription(/and so on/)
    await expectAccessible()
    await act('cancel')
    await shown(showPrompt(h('b', 'Name'), { inputPattern: /./ }))
    await key('Enter')
    await expectAccessible()
  })

  test('your own component draws it, and sees what the app provides', async () => {
    const messageBox = {
      props: ['box', 'messageId'],
      setup: () => ({ word: inject('word') }),
      template: '<p :id="messageId">{{ box.message }}</p><button id="yes" @click="box.confirm">{{ word }}</button>',
    }
    render({ template: '<p />' }, {
      global: { provide: { word: 'Oui' }, plugins: [[Knack, { components: { messageBox } }]] },
    })
    const outcome = await shown(showConfirm('Delete?'))
    expect($(BOX).textContent).toBe('Delete?Oui')
    await click('#yes')
    expect(outcome).toEqual([true])
  })

  test('a box asked for in setup() shows once, and outlasts its kept-alive page', async () => {
    const wasAttached = []
    const Before = { template: '<p />', mounted() { wasAttached.push(this.$el.isConnected) } }
    const Asker = { template: '<p />', setup: () => void showConfirm('Delete?') }
    const state = await mountWith(
      '<div><Before /><KeepAlive><Asker v-if="on" /></KeepAlive></div>',
      { on: true },
      {},
      { Before, Asker },
    )
    state.on = false
    await settle(1)
    expect([wasAttached, boxes()]).toEqual([[true], 1])
  })

  test('bad options are named, and the box still works', async () => {
    const said = captureConsole()
    const outcome = await shown(
      showConfirm('Delete?', { type: 'grave', beforeClose: 1, signal: {}, appendTo: '#nowhere' } as never),
    )
    await act('confirm')
    expect(said.map(line => line.match(/"(\w+)"/)[1]).sort()).toEqual(['beforeClose', 'container', 'signal', 'type'])
    expect(outcome).toEqual([true])
  })
})

test('useMessageBox draws nothing, and closes a question that is replaced or whose scope ends', async () => {
  const scope = effectScope()
  const { box, open } = scope.run(useMessageBox)
  const answers = [open({ message: 'First' }), open({ showInput: true })]
  box.value.inputValue = 'a'
  box.value.confirm()
  await answers[1]
  answers.push(open())
  scope.stop()
  expect((await Promise.all(answers)).map(({ action, value }) => action + value))
    .toEqual(['close', 'confirma', 'close'])
  expect([box.value, boxes()]).toEqual([undefined, 0])
})
