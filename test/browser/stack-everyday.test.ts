// What dialogs hold and what pages they open over, one situation to a test.

import { ElOption, ElSelect } from 'element-plus'
import { describe, expect, onTestFinished, test } from 'vitest'
import { markRaw } from 'vue'
import { showConfirm, showMessageBox } from 'vue-knack'
import { $, click, drag, key, rect, settle, type, wheel } from '../support'
import { addStyles } from './boxes-fixture'
import { OwnDialog } from './dialog-fixture'
import { box, focused, mountWith } from './layer-fixture'
import { frameHost, gap, scroll } from './page-fixture'

const mount = (template, data = {}) => mountWith(template, { open: true, ...data }, {}, { OwnDialog })
const EDITOR = '<iframe id="editor" style="width: 150px" srcdoc="<body contenteditable style=height:100px>"></iframe>'

async function editor() {
  const body = () => $<HTMLIFrameElement>('#editor').contentDocument.querySelector('[contenteditable]')
  await expect.poll(body).not.toBeNull()
  await click(body())
  return body()
}

async function tabs(count, chord = 'Tab') {
  const stops = []
  while (stops.length < count) {
    await key(chord)
    stops.push(focused())
  }
  return stops
}

describe.each(['KnackLayer modal', 'OwnDialog'])('<%s>', (tag) => {
  const modal = content => `<button id="page">Page</button>
    <${tag} v-model:open="open" style="${box(300, 100)}; margin: 0">${content}</${tag.split(' ')[0]}>`

  test('stays when a slider is dragged out of it, and when a file picker is cancelled', async () => {
    const state = await mount(modal('<input id="level" type="range"><input id="file" type="file">'))
    await drag('#level', { x: 900, y: 130 })
    $('#file').dispatchEvent(new Event('cancel', { bubbles: true }))
    await settle()
    expect([state.open, $<HTMLInputElement>('#level').value]).toEqual([true, '100'])
  })

  test.each([
    ['only <details>', '<details><summary id="a">A</summary>A</details><details><summary id="b">B</summary></details>'],
    ['a last button that is no stop', '<input id="a"><input id="b"><button tabindex="-1">C</button>'],
    ['an editable text', '<div id="a" contenteditable>A</div><button id="b">B</button>'],
    ['radios at its end', '<input id="a"><input id="b" type="radio" name="r" checked><input type="radio" name="r">'],
  ])('with %s, Tab goes round', async (_, content) => {
    await mount(modal(content))
    expect([focused(), ...await tabs(3), ...await tabs(2, 'Shift+Tab')].join('')).toBe('ababab')
  })

  test('with a player at its end, Tab never reaches the page', async () => {
    await mount(modal('<input id="a"><audio id="b" controls style="width: 200px"></audio>'))
    const stops = await tabs(8)
    expect(new Set(['a', 'b', ...stops])).toEqual(new Set(['a', 'b']))
    expect(stops).toContain('a')
  })

  test('is closed by Escape in an editor\'s iframe, unless the editor uses the key', async () => {
    const state = await mount(modal(`<input id="a">${EDITOR}`))
    const body = await editor()
    body.addEventListener('keydown', event => event.preventDefault(), { once: true })
    await key('Escape')
    expect(state.open).toBe(true)
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test('leaves the page\'s iframes loaded', async () => {
    const state = await mount(EDITOR + modal('<input>'), { open: false })
    const body = await editor()
    for (const open of [true, false]) {
      state.open = open
      await settle()
    }
    expect($<HTMLIFrameElement>('#editor').contentDocument.body).toBe(body)
  })
})

test('Escape in an iframe closes the zone around it', async () => {
  const state = await mount(`<div v-if="open" v-clickoutside.escape="() => open = false">${EDITOR}</div>`)
  await editor()
  await key('Escape')
  expect(state.open).toBe(false)
})

describe.each(['ltr', 'rtl'])('a box over a page (%s) holds it and moves nothing', (dir) => {
  test.each([
    '',
    'html { overflow-y: scroll }',
    'body { overflow-y: scroll }',
    'html { scrollbar-gutter: stable }',
    'html { scrollbar-gutter: stable both-edges }',
    'html, body { height: 100% }',
    'html, body { overflow-x: clip }',
    'body { overflow-x: hidden }',
    'html { overflow-x: hidden } body { height: 100vh }',
    'html { scroll-behavior: smooth } body { max-width: 600px; margin: auto !important }',
  ])('with %j', async (css) => {
    onTestFinished(showMessageBox.closeAll)
    document.documentElement.dir = dir
    addStyles(css)
    await mount(`<header style="position: sticky; top: 0">Head</header><p id="text">Text</p>${gap(3000)}
      <nav style="position: fixed; inset: auto 0 0">Foot</nav>`)
    await scroll(500)
    const places = () => [scrollY, ...['header', '#text', 'nav'].map(each => rect(each).toJSON())]
    const before = places()
    showConfirm('Sure?')
    await settle()
    await wheel({ x: 100, y: 100 }, 200)
    expect(places()).toEqual(before)
    showMessageBox.closeAll()
    await settle()
    expect(places()).toEqual(before)
  })
})

describe('beside a zone', () => {
  const zone = (options = '') => `<div v-clickoutside="{ handler: () => count++, ${options} }">Menu</div>`

  test('an ignored label and its radio count as inside', async () => {
    const state = await mount(`${zone('ignore: \'label\'')}<label><input type="radio"><b>Oak</b></label>`, { count: 0 })
    await click('b')
    expect(state.count).toBe(0)
  })

  test('a label in it that names a field outside counts as inside', async () => {
    const state = await mount(`<div v-clickoutside="() => count++"><label for="file">Attach</label></div>
      <input id="file" type="checkbox">`, { count: 0 })
    await click('label')
    expect(state.count).toBe(0)
  })

  test('a field that closes it keeps the focus, and a checkbox its tick', async () => {
    const state = await mount(`<KnackPopper><template #reference><button>Open</button></template><input></KnackPopper>
      ${zone()}{{ count }}${gap(200)}<input id="name">
      <input id="tick" type="checkbox" :checked="isOn" @change="isOn = $event.target.checked">`, {
      count: 0, isOn: false,
    })
    await click('button')
    await click('#name')
    await type('Oak')
    await click('#tick')
    expect([$<HTMLInputElement>('#name').value, state.isOn, $<HTMLInputElement>('#tick').checked])
      .toEqual(['Oak', true, true])
  })

  test('a row that its own click draws anew, far down a list, is inside', async () => {
    const state = await mount(`<div id="tree" v-clickoutside="() => count++" style="height: 100px; overflow: auto">
      ${gap(2000)}<p id="row" :key="turn" @mousedown="turn++">Branch</p></div>`, { count: 0, turn: 0 })
    await scroll(1e6, $('#tree'))
    await click('#row')
    expect([state.count, state.turn]).toEqual([0, 1])
  })
})

describe.each([
  ['a modal', '<KnackLayer v-model:open="open" modal style="position: fixed; top: 0"><input id="a"></KnackLayer>'],
  ['a zone', '<div v-if="open" v-clickoutside.focus="() => open = false"><input id="a"></div>'],
])('%s stays for a click on an extension\'s widget', (_, template) => {
  test.each([['documentElement', 'open'], ['body', 'closed']])('in the %s, with its root %s', async (at, mode) => {
    const state = await mount(template)
    const widget = document[at].appendChild(document.createElement('writing-helper'))
    onTestFinished(() => widget.remove())
    const button = widget.attachShadow({ mode }).appendChild(document.createElement('button'))
    button.style.cssText = 'position: fixed; top: 300px; width: 50px; height: 50px; z-index: 99999'
    await settle()
    await click('#a')
    await click(button)
    expect([state.open, button.matches(':hover')]).toEqual([true, true])
  })
})

test.each([
  ['Element\'s list', `<ElSelect id="opener" model-value="a"><ElOption value="a" class="popup" /></ElSelect>`],
  ['a native popover', '<button popovertarget="more">More</button><p id="more" popover class="popup">Text</p>'],
])('a click on a modal\'s backdrop closes %s alone, and the next the modal', async (_, content) => {
  const state = await mountWith(`<KnackLayer v-model:open="open" modal style="${box(300, 100)}">
    <div id="control" style="display: grid">${content}</div></KnackLayer>`, { open: true }, {}, { ElOption, ElSelect })
  await click('#control')
  await expect.poll(() => rect('.popup').height).toBeGreaterThan(0)
  await click({ x: 900, y: 600 })
  await expect.poll(() => rect('.popup').height).toBe(0)
  expect(state.open).toBe(true)
  await click({ x: 900, y: 600 })
  expect(state.open).toBe(false)
})

test.each([
  `<KnackLayer open style="${box(300, 100)}">BUTTON</KnackLayer>`,
  '<KnackPopper open><template #reference><b>More</b></template>BUTTON</KnackPopper>',
])('over another library\'s dialog, which takes the pointer from the body, %s takes clicks', async (template) => {
  document.body.style.pointerEvents = 'none'
  const state = await mount(template.replace('BUTTON', '<button @click="count++">Go</button>'), { count: 0 })
  await click('button')
  expect(state.count).toBe(1)
})

test.each([
  ['takes the focus', '', 'late'],
  ['leaves it with a user who has gone on', '<input id="early">', 'early'],
])('a field with autofocus that is loaded late into a modal %s', async (_, early, id) => {
  const state = await mount(`<KnackLayer open modal>Loading${early}<input v-if="isLoaded" id="late" autofocus>
    </KnackLayer>`, { isLoaded: false })
  if (early) await type('a')
  state.isLoaded = true
  await settle()
  expect(focused()).toBe(id)
})

test('the release of an Escape that closed a menu does not close the panel that waits for a keyup', async () => {
  const state = await mount(`<div @keyup.esc="count++">
    <KnackPopper in-place><template #reference><button>More</button></template>Menu</KnackPopper></div>`, { count: 0 })
  $('button').focus()
  await key('Enter')
  await key('Escape')
  expect([state.count, document.querySelector('[data-knack-popper]')]).toEqual([0, null])
  await key('Escape')
  expect(state.count).toBe(1)
})

test('a zone that is moved into another window hears the clicks there', async () => {
  const { root } = await frameHost()
  root.innerHTML = '<p id="out">Outside</p>'
  const state = await mount(`<Teleport :to><p id="in" v-clickoutside="() => count++">Inside</p></Teleport>`, {
    to: document.body, count: 0,
  })
  const inside = $('#in')
  state.to = markRaw(root)
  await settle()
  await click(inside)
  expect(state.count).toBe(0)
  await click($('#out', root))
  expect(state.count).toBe(1)
})

test('the first Escape closes a zone whose own menu fills the window', async () => {
  const state = await mount(`<div v-clickoutside.escape="() => open = false"><button>Menu</button>
    <nav v-if="open" style="position: fixed; inset: 0"><input id="a"></nav></div>`)
  await click('#a')
  await key('Escape')
  expect(state.open).toBe(false)
})

test('a blocked app\'s header does not show over a modal, whatever its z-index', async () => {
  const state = await mount(`<header style="position: fixed; inset: 0 0 auto; height: 50px; z-index: 99999" />
    ${gap(100)}<KnackLayer :open modal style="${box(300, 0)}">Text</KnackLayer>`, { open: false })
  state.open = true
  await settle()
  // Hit tests pass over what is inert, and so would not tell what is drawn on top.
  $('header').closest<HTMLElement>('[inert]').inert = false
  expect(document.elementFromPoint(400, 25)).toBe($('[data-knack-layer]'))
  state.open = false
  await settle()
  expect(document.querySelector('[data-knack-below]')).toBeNull()
})
