// Tooltips, menus and toasts among things that change, one situation to a test.

import { expect, onTestFinished, test } from 'vitest'
import { ref } from 'vue'
import { showMessage, usePopper } from 'vue-knack'
import stylesheet from '../../src/style.css?inline'
import { $, click, drag, expectNear, frames, isChromium, key, moveTo, rect, render, settle, tap } from '../support'
import { addStyles } from './boxes-fixture'
import { mountWith } from './layer-fixture'
import { frameHost, gap, scroll } from './page-fixture'
import { input, LIST, mountField, shown } from './select-fixture'

const POPUP = '[data-knack-popper]'
const MESSAGE = '[data-knack-message]:not([data-leaving])'
const AWAY = { x: 900, y: 650 }
const texts = selector => () => [...document.querySelectorAll(selector)].map(el => el.textContent.trim())
const tip = (reference, text, attributes = '') =>
  `<KnackPopper trigger="hover" ${attributes}><template #reference>${reference}</template>${text}</KnackPopper>`

test('a tooltip that covers its reference does not flicker', async () => {
  const covering = tip('<button>Help</button>', 'Text', ':offset="-20" @update:open="count++"')
  const state = await mountWith(gap(100) + covering, { count: 0 })
  const { x, y } = rect('button')
  for (const step of [5, 8, 11]) await moveTo({ x: x + step, y: y + 10 })
  await frames(15)
  expect(state.count).toBe(1)
  await moveTo(AWAY)
  await expect.poll(texts(POPUP)).toEqual([])
})

test('icons that touch each other each show their own tooltip', async () => {
  const icon = '<svg :id="name" width="30" height="30"><circle cx="15" cy="15" r="14" /></svg>'
  await mountWith(gap(100) + tip(icon, '{{ name }}', 'v-for="name in [\'a\', \'b\', \'c\']"'))
  for (const name of ['a', 'b', 'c']) {
    await moveTo(`#${name}`)
    await expect.poll(texts(POPUP)).toEqual([name])
  }
  await moveTo(AWAY)
})

test('a tooltip on a shape in a chart stands at it', async () => {
  await mountWith(`<svg width="400" height="300">${tip('<circle cx="200" cy="100" r="10" />', 'Dot')}</svg>`)
  await moveTo('circle')
  expect(rect(POPUP).height).toBeGreaterThan(0)
  expectNear(rect(POPUP).top, rect('circle').bottom + 8)
  await moveTo(AWAY)
})

test('a tooltip goes when its row is sorted away from under the mouse', async () => {
  const row = tip('<button :id="name" style="display: block; height: 80px">{{ name }}</button>', '{{ name }}',
    'v-for="name in names" :key="name" placement="right"')
  const state = await mountWith(row, { names: ['a', 'b', 'c'] })
  await moveTo('#a')
  state.names = ['b', 'c', 'a']
  await settle()
  await moveTo(AWAY)
  await expect.poll(texts(POPUP)).toEqual([])
})

test('a tooltip follows a reference that its click replaces, and still goes', async () => {
  await mountWith(gap(100) + tip(`<button v-if="isOn" @click="isOn = false">Pause</button>
    <button v-else @click="isOn = true">Play</button>`, 'Player'), { isOn: true })
  await click('button')
  await moveTo(AWAY)
  await expect.poll(texts(POPUP)).toEqual([])
  await moveTo('button')
  await expect.poll(texts(POPUP)).toEqual(['Player'])
  await moveTo(AWAY)
})

test('Escape closes a hovered tooltip in a modal, and then the modal', async () => {
  const modal = `<KnackLayer v-model:open="open" modal><input>${tip('<b>?</b>', 'Hint')}</KnackLayer>`
  const state = await mountWith(modal, { open: true })
  await moveTo('b')
  await key('Escape')
  expect([state.open, texts(POPUP)()]).toEqual([true, []])
  await key('Escape')
  expect(state.open).toBe(false)
  await moveTo(AWAY)
})

test.each(['none', 'scale(0.5)'])('a popup in the page follows an anchor in an iframe (%s)', async (transform) => {
  const { view, root } = await frameHost()
  const frame = view.frameElement as HTMLElement
  frame.style.transform = transform
  root.innerHTML = `${gap(150)}<p style="margin: 0 0 0 60px; width: 80px; height: 20px">Anchor</p>${gap(900)}`
  render({
    template: '<div id="popup" ref="popup">Tools</div>',
    setup() {
      const popup = ref()
      usePopper(root.querySelector('p'), popup)
      return { popup }
    },
  })
  await scroll(50, view)
  const scale = rect(frame).width / frame.offsetWidth
  expectNear(rect('#popup').top, rect(frame).top + (frame.clientTop + 120) * scale)
  expectNear(rect('#popup').left, rect(frame).left + (frame.clientLeft + 60) * scale)
})

test('a menu that is open as its dialog slides in ends at its reference', async () => {
  await mountWith(`<component is="style">@keyframes in { from { translate: 0 -80px } }</component>
    <div id="dialog" style="margin: 200px; animation: in 100ms">
    <KnackPopper :open="true"><template #reference><button>More</button></template>Menu</KnackPopper></div>`)
  await Promise.all($('#dialog').getAnimations().map(each => each.finished))
  await expect.poll(() => Math.round(rect(POPUP).top - rect('button').bottom)).toBe(8)
})

test('a grouped message that comes while the last is fading shows afresh', async () => {
  onTestFinished(() => showMessage.closeAll())
  addStyles(stylesheet)
  const { close } = showMessage({ message: 'Offline', grouping: true, duration: 0 })
  await settle()
  close()
  await settle(1)
  showMessage({ message: 'Offline', grouping: true, duration: 0 })
  await expect.poll(texts('[data-knack-message]')).toEqual(['Offline'])
  await expect.poll(() => getComputedStyle($(MESSAGE)).opacity).toBe('1')
})

test('a message with no time stays after the mouse has left it', async () => {
  onTestFinished(() => showMessage.closeAll())
  showMessage({ message: 'Offline', duration: 0 })
  await settle()
  await moveTo(MESSAGE)
  await moveTo(AWAY)
  await frames(5)
  expect(texts(MESSAGE)()).toEqual(['Offline'])
})

test.runIf(isChromium)('after a tap on one message\'s button, the next still runs out', async () => {
  onTestFinished(() => showMessage.closeAll())
  showMessage({ message: 'First', duration: 0, showClose: true })
  await settle()
  await tap(`${MESSAGE} button`)
  showMessage({ message: 'Second', duration: 100 })
  await settle(1)
  await expect.poll(texts(MESSAGE)).toEqual([])
})

test('Escape closes the focused field\'s list before a tooltip that came later', async () => {
  await mountField({ template: input() + tip('<b>?</b>', 'Hint') + LIST })
  await click('input')
  await moveTo('b')
  await key('Escape')
  expect([shown(), texts(POPUP)()]).toEqual([[], ['Hint']])
  await moveTo(AWAY)
})

test('one menu for many rows moves to the next, and gives the focus back to that', async () => {
  const state = await mountWith(`<p v-for="id in 2"><button :id="'row' + id" style="margin: 40px"
    @click="anchor = $event.target; open = true">More</button></p>
    <KnackPopper v-model:open="open" :anchor trigger="manual"><input id="note"></KnackPopper>`, {
    open: false, anchor: undefined,
  })
  await click('#row1')
  await click('#row2')
  expectNear(rect(POPUP).top, rect('#row2').bottom + 8)
  await click('#note')
  await key('Escape')
  expect([state.open, document.activeElement.id]).toEqual([false, 'row2'])
})

test('a tooltip goes with the kept-alive page that its button leaves, and is not there on return', async () => {
  const Page = { emits: ['go'], template: tip('<button @click="$emit(\'go\')">Go</button>', 'Onward') }
  const state = await mountWith('<KeepAlive><Page v-if="isHere" @go="isHere = false" /></KeepAlive>', {
    isHere: true,
  }, {}, { Page })
  await click('button')
  expect(texts(POPUP)()).toEqual([])
  await moveTo(AWAY)
  state.isHere = true
  await settle()
  expect(texts(POPUP)()).toEqual([])
})

const Focusing = { template: '<input id="note">', mounted: function () { this.$el.focus() } }

test.each([
  ['has autofocus', '<input id="note" autofocus>'],
  ['focuses itself', '<Focusing />'],
])('a field in a popup that %s has the focus at each opening, and the page holds still', async (_, field) => {
  await mountWith(`${gap(900)}<KnackPopper><template #reference><button>Edit</button></template>${field}</KnackPopper>
    ${gap(3000)}`, {}, {}, { Focusing })
  await scroll(600)
  for (let time = 0; time < 2; time++) {
    await click('button')
    expect([document.activeElement.id, scrollY]).toEqual(['note', 600])
    await key('Escape')
    expect(document.activeElement).toBe($('button'))
  }
})

test('a long popup that the wheel has scrolled holds still as the page moves it and its content changes', async () => {
  const state = await mountWith(`${gap(300)}<KnackPopper><template #reference><button>All</button></template>
    <p v-for="id in count" style="height: 30px">Row</p></KnackPopper>${gap(3000)}`, { count: 60 })
  await click('button')
  await scroll(400, $(POPUP))
  await scroll(20)
  state.count++
  await settle()
  expect($(POPUP).scrollTop).toBe(400)
})

test('a menu in a row of a table that scrolls sideways goes with its button', async () => {
  await mountWith(`<div id="table" style="width: 300px; overflow: auto"><div style="width: 900px; padding: 40px 200px">
    <KnackPopper><template #reference><button>More</button></template>Menu</KnackPopper></div></div>`)
  await click('button')
  await scroll(0, $('#table'), 100)
  expectNear(rect(POPUP).left, rect('button').left)
  await scroll(0, $('#table'), 500)
  expect($(POPUP).checkVisibility({ visibilityProperty: true })).toBe(false)
})

test('a tooltip whose reference is dragged by the mouse does not stay behind', async () => {
  await mountWith(gap(100) + tip('<a href="#top" style="display: inline-block">Link</a>', 'Hint'))
  await moveTo('a')
  await drag('a', { x: 600, y: 500 })
  await moveTo(AWAY)
  await expect.poll(texts(POPUP)).toEqual([])
})

test('a tooltip with nothing to say shows no box, until it has', async () => {
  const state = await mountWith(gap(100) + tip('<button>Help</button>', '{{ text }}', 'arrow'), { text: '' })
  await moveTo('button')
  await settle()
  expect($(POPUP).checkVisibility()).toBe(false)
  state.text = 'Saves the draft'
  await settle()
  expectNear(rect(POPUP).top, rect('button').bottom + 8)
})
