import { ElMessage, ElMessageBox } from 'element-plus'
import { afterEach, describe, expect, test } from 'vitest'
import { showMessage } from 'vue-knack'
import { $, click, drag, isChromium, key, settle, tap } from '../support'
import { transitions } from './element-fixture'
import { box, mountWith } from './layer-fixture'

const AWAY = '<p id="away" style="height: 100px; width: 300px">Away</p>'
const PANELS = {
  zone: (content = '') => `<div v-if="open" v-clickoutside.escape="{ handler: () => open = false, ignore: '#tools' }"
    style="${box(400, 150)}">${content}</div>`,
  layer: (content = '') =>
    `<KnackLayer v-model:open="open" ignore="#tools" style="${box(400, 150)}">${content}</KnackLayer>`,
}

function addToBody(markup: string) {
  document.body.insertAdjacentHTML('beforeend', markup)
  return document.body.lastElementChild as HTMLElement
}

async function frameIn(parent: ParentNode) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>Text</p>', width: 150, height: 80 })
  await new Promise((resolve) => {
    frame.onload = resolve
    parent.append(frame)
  })
  return frame
}

afterEach(() => ElMessage.closeAll())

describe.each(Object.keys(PANELS))('a %s', (kind) => {
  const panel = PANELS[kind]

  test.each(['made', 'shown'])('stays while a plain script\'s calendar, %s for its field, is used', async (how) => {
    const markup = `<div id="calendar" hidden style="${box(50, 300)}"><button>1</button></div>`
    const early = how === 'shown' && addToBody(markup)
    const show = () => (early || addToBody(markup)).removeAttribute('hidden')
    const state = await mountWith(AWAY + panel('<input @focus.once="show">'), { open: true, show })
    await click('input')
    await click('#calendar button')
    await click('#calendar')
    expect(state.open).toBe(true)
    await click('#away')
    expect(state.open).toBe(false)
  })

  test('closes on a click in what floated there before', async () => {
    addToBody(`<div id="chat" style="${box(50, 300)}">Chat</div>`)
    const state = await mountWith(panel('<input>'), { open: true })
    await click('input')
    await click('#chat')
    expect(state.open).toBe(false)
  })

  test('leaves the first Escape to the list that a plain script shows as the user types', async () => {
    const suggest = () => addToBody(`<ul id="places" style="${box(50, 300)}; z-index: 9999"><li>Oslo</li></ul>`)
    const state = await mountWith(panel('<input @input="suggest">'), { open: true, suggest })
    await click('input')
    await key('o')
    document.addEventListener('keydown', () => $('#places').remove(), { once: true })
    await key('Escape')
    expect([document.querySelector('#places'), state.open]).toEqual([null, true])
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test('stays while the Element confirm that it opened is answered', async () => {
    let answer
    const ask = async () => {
      answer = await ElMessageBox.confirm('Delete?')
    }
    const state = await mountWith(panel('<button @click="ask">Delete</button>'), { open: true, ask })
    await click('button')
    await transitions()
    await click('.el-message-box .el-button--primary')
    await transitions()
    await expect.poll(() => answer).toBe('confirm')
    expect(state.open).toBe(true)
  })

  test.each([
    ['our', () => showMessage({ message: 'Saved', duration: 0 }), '[data-knack-message]'],
    ['Element\'s', () => ElMessage({ message: 'Saved', duration: 0 }), '.el-message'],
  ])('stays through a click on %s toast', async (_, show, selector) => {
    const state = await mountWith(panel('Panel'), { open: true })
    const toast = show()
    await settle()
    await transitions()
    await click(selector)
    toast.close()
    expect(state.open).toBe(true)
  })

  test('stays when a drag goes from what it ignores to the page', async () => {
    const state = await mountWith(`<p id="tools" style="width: 99px">Tools</p>${AWAY}${panel()}`, { open: true })
    await drag('#tools', '#away')
    await settle(1)
    expect(state.open).toBe(true)
  })

  test('closes when the user goes into an editor\'s iframe in nested shadow roots', async () => {
    const state = await mountWith(`<div id="editor" />${panel()}`, { open: true })
    const inner = $('#editor').attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
    await click(await frameIn(inner.attachShadow({ mode: 'open' })))
    await expect.poll(() => state.open).toBe(false)
  })

  test('closes when the user goes from its own iframe straight to another', async () => {
    const state = await mountWith(`<div id="page" />${panel('<div id="own" />')}`, { open: true })
    const other = await frameIn($('#page'))
    await click(await frameIn($('#own')))
    await settle(1)
    expect(state.open).toBe(true)
    await click(other)
    await expect.poll(() => state.open).toBe(false)
  })

  test.runIf(isChromium)('is not opened again by the tap on its backdrop, right over its opener', async () => {
    const state = await mountWith(`<button @click="open = true">Open</button>
      <div v-if="open" style="position: fixed; inset: 0" />${panel()}`, { open: true })
    await tap('button')
    await settle()
    expect(state.open).toBe(false)
  })
})

test('a zone closes on a click on a backdrop that its button has put in the body', async () => {
  const dim = () => addToBody('<div style="position: fixed; inset: 0"></div>')
  const state = await mountWith(PANELS.zone('<button @click="dim">Dim</button>'), { open: true, dim })
  await click('button')
  await click({ x: 50, y: 500 })
  expect(state.open).toBe(false)
})

test('a menu in an iframe closes on a click in the page around it', async () => {
  addToBody(AWAY)
  const { body } = (await frameIn(document.body)).contentDocument!
  const state = await mountWith(
    '<button @click="open = true">Open</button><b v-if="open" v-clickoutside="() => open = false">Menu</b>',
    { open: false },
    { attachTo: body },
  )
  await click($('button', body))
  expect(state.open).toBe(true)
  await click('#away')
  await expect.poll(() => state.open).toBe(false)
})

test('a menu that a Transition is taking away takes no Escape from the menu below it', async () => {
  addToBody('<style>.v-leave-active { transition: opacity 60s } .v-leave-to { opacity: 0.5 }</style>')
  const state = await mountWith(`${PANELS.zone()}<Transition>
    <p v-if="upper" v-clickoutside.escape="() => upper = false">Upper</p></Transition>`, { open: true, upper: true })
  await key('Escape')
  expect({ ...state }).toEqual({ open: true, upper: false })
  await key('Escape')
  expect(state.open).toBe(false)
})
