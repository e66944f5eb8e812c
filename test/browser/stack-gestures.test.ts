import { select } from 'd3-selection'
import { zoom } from 'd3-zoom'
import { ElDialog, ElOption, ElSelect } from 'element-plus'
import { describe, expect, test } from 'vitest'
import { $, click, drag, isChromium, isWebKit, key, settle, swipe, tap } from '../support'
import { transitions } from './element-fixture'
import { box, mountWith } from './layer-fixture'

const ELEMENT = { ElDialog, ElOption, ElSelect }
const AWAY = '<p id="away" style="height: 200px; width: 300px">Away</p>'

/** The things that close on a click outside, on Escape and when the focus leaves. */
const MENUS = {
  zone: (content = 'Menu') => `<div v-if="open" id="menu" v-clickoutside.escape.focus="() => open = false"
    style="${box(400, 50)}">${content}</div>`,
  layer: (content = 'Menu') =>
    `<KnackLayer id="menu" v-model:open="open" focus style="${box(400, 50)}">${content}</KnackLayer>`,
}

describe.each(Object.keys(MENUS))('a %s', (kind) => {
  const menu = MENUS[kind]

  test.each(['pointerdown', 'mousedown', 'focus', 'pointerup', 'mouseup', 'click'])(
    'that is the first on the page outlasts the click whose %s opens it',
    async (event) => {
      const opener = `<div id="opener" tabindex="0" style="width: 50px" @${event}="open = true">Open</div>`
      const state = await mountWith(opener + AWAY + menu(), { open: false })
      await click('#opener')
      await settle(1)
      expect(state.open).toBe(true)
      await click('#away')
      expect(state.open).toBe(false)
    },
  )

  test.each([['keydown', 'Enter'], ['keydown', ' '], ['keyup', ' '], ['keydown', 'Escape']])(
    'outlasts the stroke whose %s of "%s" opens it',
    async (event, name) => {
      const state = await mountWith(`<button @${event}="open = true">Open</button>${menu()}`, { open: false })
      $('button').focus()
      await key(name)
      await settle(1)
      expect(state.open).toBe(true)
    },
  )

  test('closes when the user pans a canvas that swallows the click', async () => {
    const state = await mountWith(`<canvas width="300" height="300" />${menu()}`, { open: true })
    select($('canvas')).call(zoom())
    await drag({ x: 50, y: 50 }, { x: 200, y: 200 })
    await expect.poll(() => state.open).toBe(false)
  })

  test.runIf(isChromium).each([['tap', () => tap('#away')], ['swipe', () => swipe('#away', { x: 20, y: 20 })]])(
    'closes on a %s that makes no click',
    async (_, act) => {
      const state = await mountWith(`<div style="touch-action: none" @touchend.prevent>${AWAY}</div>${menu()}`, {
        open: true,
      })
      await act()
      await expect.poll(() => state.open).toBe(false)
    },
  )

  test.each(['<a download href="data:,">File</a>', '<a href="#" hidden>File</a>', '<input type="file">'])(
    'stays through a script\'s click on %s, but not one on the body',
    async (markup) => {
      const state = await mountWith(`<div id="helper" @click.prevent>${markup}</div>${menu()}`, { open: true })
      $('#helper > *').click()
      await settle(1)
      expect(state.open).toBe(true)
      document.body.click()
      await expect.poll(() => state.open).toBe(false)
    },
  )

  test('leaves the first Escape to an open el-select, and takes the second', async () => {
    const content = '<ElSelect v-model="value"><ElOption value="tea" /></ElSelect>'
    const state = await mountWith(menu(content), { open: true, value: '' }, {}, ELEMENT)
    await click('.el-select')
    await transitions()
    await key('Escape')
    await expect.poll(() => $('[role=combobox]').ariaExpanded).toBe('false')
    expect(state.open).toBe(true)
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test.each(['prevent', 'stop'])('leaves Escape to a field with .%s', async (modifier) => {
    const state = await mountWith(menu(`<input @keydown.esc.${modifier}>`), { open: true })
    await click('input')
    await key('Escape')
    await settle(1)
    expect(state.open).toBe(true)
  })

  test.each([
    ['an el-dialog', '<ElDialog v-model="outer" @close="outer = false">%</ElDialog>'],
    ['a native dialog', '<dialog :ref="el => el?.open || !outer || $nextTick(() => el?.open || el?.showModal())"'
    + ' @close="outer = false">%</dialog>'],
    ['a modal layer', `<KnackLayer v-model:open="outer" modal style="${box(0, 300)}">%</KnackLayer>`],
  ])('in %s takes one Escape, and leaves it the next', async (_, outer) => {
    const content = `<button id="opener" @click="open = true">Open</button>${menu()}`
    const state = await mountWith(outer.replace('%', content), { open: false, outer: true }, {}, ELEMENT)
    await transitions()
    await click('#opener')
    await key('Escape')
    await settle(1)
    expect({ ...state }).toEqual({ open: false, outer: true })
    await key('Escape')
    await expect.poll(() => state.outer).toBe(false)
  })

  test('counts the list that its focused field names as inside', async () => {
    const field = '<input role="combobox" aria-expanded="true" aria-controls="list">'
    const state = await mountWith(`<p id="list" @mousedown.prevent>Pick</p>${menu(field)}`, { open: true })
    await click('input')
    await click('#list')
    expect(state.open).toBe(true)
  })
})

describe('a search field with text', () => {
  const FIELD = '<input type="search" value="oak">'

  test.each([
    ['a zone', MENUS.zone(FIELD)],
    ['a layer', MENUS.layer(FIELD)],
    ['a modal', `<KnackLayer v-model:open="open" modal>${FIELD}</KnackLayer>`],
  ])('in %s has the first Escape, by which the browser empties it', async (_, template) => {
    const state = await mountWith(template, { open: true })
    const field = $<HTMLInputElement>('input')
    field.focus()
    await key('Escape')
    expect([field.value, state.open]).toEqual(['', true])
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test('keeps its text while Escape closes its own popup', async () => {
    const state = await mountWith(`<KnackPopper v-model:open="open" trigger="click">
      <template #reference>${FIELD}</template>Oak veneer</KnackPopper>`, { open: false })
    await click('input')
    expect(state.open).toBe(true)
    await key('Escape')
    expect([$<HTMLInputElement>('input').value, state.open]).toEqual(['oak', false])
  })
})

describe('in a modal', () => {
  const modal = (content: string, around = '') => mountWith(`<div ${around}>
    <KnackLayer v-model:open="open" modal in-place style="${box(0, 0)}">${content}</KnackLayer></div>`, {
    open: true,
    menu: true,
  })

  test('one Escape closes a native popover alone', async () => {
    const state = await modal('<button popovertarget="tip">Tip</button><p id="tip" popover>Text</p>')
    await click('button')
    await key('Escape')
    await expect.poll(() => $('#tip').matches(':popover-open')).toBe(false)
    expect(state.open).toBe(true)
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test.runIf(CSS.supports('appearance', 'base-select'))('one Escape closes a select\'s own picker alone', async () => {
    document.body.appendChild(document.createElement('style')).textContent
      = 'select, ::picker(select) { appearance: base-select }'
    const state = await modal('<select><option>Oak</option><option>Ash</option></select>')
    await click('select')
    await expect.poll(() => $('select').matches(':open')).toBe(true)
    await key('Escape')
    expect([$('select').matches(':open'), state.open]).toEqual([false, true])
    await key('Escape')
    expect(state.open).toBe(false)
  })

  test.each(['@keydown.stop', '@keydown.capture.stop', '@keydown.capture="$event.stopImmediatePropagation()"'])(
    'Escape closes it under an ancestor with %s',
    async (around) => {
      const state = await modal('<input>', around)
      await key('Escape')
      await expect.poll(() => state.open).toBe(false)
    },
  )

  test.each([['Escape', () => key('Escape')], ['a click on the backdrop', () => click({ x: 800, y: 600 })]])(
    '%s closes an open dropdown first, and passes its wrapper once that has nothing to close',
    async (_, act) => {
      const state = await modal(`<div v-clickoutside.escape="() => menu = false">
        <button>More</button><p v-if="menu">Menu</p></div>`)
      await act()
      expect({ ...state }).toEqual({ open: true, menu: false })
      await act()
      expect(state.open).toBe(false)
    },
  )
})

test('the Enter whose keydown opens a modal does not press its first button, and the next does', async () => {
  const state = await mountWith(`<input @keydown.enter="open = true">
    <KnackLayer v-model:open="open" modal><button @click="open = false">Close</button></KnackLayer>`, { open: false })
  $('input').focus()
  await key('Enter')
  expect(state.open).toBe(true)
  await key('Enter')
  expect(state.open).toBe(false)
})

test('a toggle and its layer in a shadow root open and close in turn', async () => {
  const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
  const state = await mountWith(
    `<button @click="open = !open">Menu</button><KnackLayer v-model:open="open" in-place style="${box(0, 50)}" />`,
    { open: false },
    { attachTo: root.appendChild(document.createElement('div')) },
  )
  for (const isOpen of [true, false, true]) {
    await click($('button', root))
    expect(state.open).toBe(isOpen)
  }
})

// WebKit's driver can release the left button only.
test.skipIf(isWebKit)('with rightClick, a right click outside calls once, and one inside does not', async () => {
  const { heard } = await mountWith(`<div @contextmenu.prevent>${AWAY}
    <p id="menu" v-clickoutside.rightClick="event => heard.push(event.type)">Menu</p></div>`, { heard: [] })
  await click('#menu', { button: 'right' })
  await click('#away', { button: 'right' })
  await click('#away')
  expect(heard).toEqual(['contextmenu', 'click'])
})

test.skipIf(isWebKit).each(['contextmenu', 'mousedown.right', 'pointerdown.right'])(
  'a menu with rightClick outlasts the right click whose %s opens it',
  async (event) => {
    const state = await mountWith(`<div @contextmenu.prevent><div @${event}="open = true">${AWAY}</div>
      <p v-if="open" v-clickoutside.rightClick="() => open = false">Menu</p></div>`, { open: false })
    await click('#away', { button: 'right' })
    await settle(1)
    expect(state.open).toBe(true)
  },
)
