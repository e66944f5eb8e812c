// Everyday trouble with dialogs, popups and toasts, one situation to a test.

import { describe, expect, onTestFinished, test } from 'vitest'
import { commands } from 'vitest/browser'
import { nextTick, ref } from 'vue'
import { showAlert, showConfirm, showLoading, showMessage, showMessageBox, usePopper, useSelect } from 'vue-knack'
import {
  $, click, clickScrollbar, expectNear, isChromium, isWebKit, key, moveTo, rect, settle, tap, type, wheel,
} from '../support'
import { addStyles, BOX, isShown, part, shown } from './boxes-fixture'
import { OwnDialog } from './dialog-fixture'
import { box, focused, isLocked, isReachable, mountWith } from './layer-fixture'

const Picker = {
  template: `<input id="picker" v-bind="inputProps"><Teleport to="body">
    <ul v-bind="listProps" class="list" style="max-height: 120px; overflow: auto; background: white">
    <li v-for="option in visibleOptions" v-bind="optionProps(option)">{{ option }}</li></ul></Teleport>`,
  setup() {
    const select = useSelect({ modelValue: ref(), options: Array.from({ length: 40 }, (_, i) => `Room ${i}`) })
    usePopper(select.inputElement, select.listElement)
    return select
  },
}
const mount = (template: string, data = {}) => mountWith(template, { open: true, ...data }, {}, { OwnDialog, Picker })
const isListOpen = () => $('#picker').ariaExpanded === 'true'
const POPUP = '[data-knack-popper]'
const MESSAGE = '[data-knack-message]'

describe.each(['KnackLayer modal', 'OwnDialog'])('<%s>', (tag) => {
  const modal = (content: string, attributes = 'v-model:open="open"') =>
    `<${tag} ${attributes} style="${box(300, 100)}; margin: 0">${content}</${tag.split(' ')[0]}>`

  test('a form in a sibling that opens over it can be filled in', async () => {
    await mount(modal('<button id="more" @click="next = true">More</button>')
      + modal('<input id="name">', 'v-model:open="next"'), { next: false })
    await click('#more')
    await click('#name')
    await type('Oak')
    expect($<HTMLInputElement>('#name').value).toBe('Oak')
  })

  test('a menu in it stays when a click on its plain text sends the focus to the dialog', async () => {
    const state = await mount(modal(`<div v-clickoutside.focus="() => count++"><button id="menu">Menu</button>
      <p id="text">Plain</p></div>`), { count: 0 })
    await click('#text')
    expect(state.count).toBe(0)
  })

  test('a click on a list\'s scrollbar closes neither', async () => {
    const state = await mount(modal('<Picker />'))
    await click('#picker')
    await clickScrollbar('.list')
    expect([state.open, isListOpen()]).toEqual([true, true])
  })

  test.each(['close', 'cancel'])('a %s event that bubbles from a control is not its own', async (name) => {
    const state = await mount(modal('<input type="file">'))
    $('input').dispatchEvent(new Event(name, { bubbles: true, composed: true }))
    await settle(1)
    expect([state.open, isReachable('input')]).toEqual([true, true])
  })

  test('a list in it closes though its content stops every click', async () => {
    const state = await mount(modal('<div @click.stop @pointerdown.stop @mousedown.stop><p>Text</p><Picker /></div>'))
    await click('#picker')
    await click('p')
    expect([state.open, isListOpen()]).toEqual([true, false])
  })

  test('removed with its list open, it leaves the page free', async () => {
    const state = await mount(`<button id="page">Page</button><div v-if="isHere">${modal('<Picker />')}</div>`,
      { isHere: true })
    await click('#picker')
    state.isHere = false
    await settle(2)
    expect([isLocked(), isReachable('#page'), isShown('[inert], .list')]).toEqual([false, true, false])
  })

  test('a second click on a select\'s field leaves the dialog open', async () => {
    const state = await mount(modal('<Picker />'))
    await click('#picker')
    await click('#picker')
    expect(state.open).toBe(true)
  })

  test('a click on its text, far down, scrolls nothing', async () => {
    await mount(modal(`<div id="body" style="height: 200px; overflow: auto"><button>Close</button>
      <p style="height: 2000px">Terms</p></div>`))
    $('#body').scrollTop = 900
    await click('#body')
    expect($('#body').scrollTop).toBe(900)
  })

  test('one that refuses Escape refuses it every time, and keeps the focus', async () => {
    await mount(`<button>Page</button>${modal('<button id="only">Only</button>', ':open="true"')}`)
    for (const name of ['Escape', 'Escape', 'Escape', 'Tab', 'Tab']) await key(name)
    expect([isReachable('#only'), focused(), isReachable('button')]).toEqual([true, 'only', false])
  })

  test('Escape closes it after its focused button was disabled', async () => {
    const state = await mount(modal('<button :disabled="busy" @click="busy = true">Save</button>'), { busy: false })
    await key('Enter')
    await key('Escape')
    expect([state.busy, state.open]).toEqual([true, false])
  })

  test('with no control in it, Tab does not reach the page', async () => {
    await mount(`<button id="page">Page</button>${modal('Working')}`)
    for (const name of ['Tab', 'Shift+Tab', 'Shift+Tab']) {
      await key(name)
      expect(focused()).not.toBe('page')
    }
  })
})

describe('popups', () => {
  const tooltip = (reference: string) =>
    `<KnackPopper trigger="hover" :close-delay="0"><template #reference>${reference}</template>Hint</KnackPopper>`

  test('a tooltip on a disabled button comes and goes with the mouse', async () => {
    await moveTo({ x: 600, y: 500 })
    await mount(tooltip('<button disabled style="margin: 100px">Send</button>'))
    await moveTo('button')
    await expect.poll(() => isShown(POPUP)).toBe(true)
    await moveTo({ x: 600, y: 500 })
    await expect.poll(() => isShown(POPUP)).toBe(false)
  })

  test('a tooltip opened by Tab stays at its reference as the page scrolls', async () => {
    await mount(`<input><div style="height: 3000px; padding-top: 300px">${tooltip('<button>Send</button>')}</div>`)
    $('input').focus()
    await key('Tab')
    await wheel({ x: 600, y: 500 }, 100)
    await expect.poll(() => [scrollY > 0, Math.round(rect(POPUP).top - rect('button').bottom)]).toEqual([true, 8])
  })

  test.each([
    'body { transform: scale(.7); transform-origin: 0 0 }', 'html { scale: .7; transform-origin: 0 0 }',
    // WebKit's rectangles leave `zoom` out, so the driver cannot aim under it.
    'body { filter: grayscale(1) }', ...isWebKit ? [] : ['html { zoom: 1.5 }', 'body { zoom: .75 }'],
  ])('under %s a popup has its reference\'s place and width, and a menu stands at the click', async (css) => {
    addStyles(`${css} body { padding-bottom: 2000px }`)
    await mount(`<KnackPopper match-width :offset="0" style="box-sizing: border-box">
      <template #reference><button style="margin: 150px; width: 180px">Open</button></template>List</KnackPopper>
      <p style="height: 80px; margin: 0" @click="at = $event">Canvas</p>
      <KnackPopper class="menu" :open="!!at" :anchor="at" trigger="manual" :offset="0" :flip="false">
      Menu</KnackPopper>`, { at: undefined })
    scrollTo(0, 60)
    await click('button')
    expectNear(rect(POPUP).left, rect('button').left)
    expectNear(rect(POPUP).top, rect('button').bottom)
    expectNear(rect(POPUP).width, rect('button').width)
    const at = { x: 200, y: Math.round(rect('p').top + 40) }
    await click(at)
    expectNear(rect('.menu').left, at.x)
    expectNear(rect('.menu').top, at.y)
  })

  test('a popup from a fixed bar stands still as the page scrolls', async () => {
    await mount(`<main style="height: 3000px" /><nav style="position: fixed; top: 0">
      <KnackPopper><template #reference><button>Open</button></template>Menu</KnackPopper></nav>`)
    await click('button')
    const { top } = rect(POPUP)
    scrollTo(0, 500)
    expect(rect(POPUP).top).toBe(top)
  })

  test('a calendar\'s button that swaps its whole view is inside', async () => {
    const state = await mount(`<div v-clickoutside="() => open = false">
      <p v-if="days"><button @pointerdown="days = false">March</button></p><ul v-else><li>Months</li></ul></div>`,
    { days: true })
    await click('button')
    expect([state.days, state.open]).toEqual([false, true])
  })
})

describe('messages', () => {
  const show = (duration: number) => onTestFinished(showMessage({ message: 'Saved', duration }).close)

  test('a click on a hovered one does not start its time', async () => {
    const message = showMessage({ message: 'Saved', duration: 0 })
    await settle(1)
    await click(MESSAGE)
    message.update({ duration: 1 })
    await click(MESSAGE)
    expect(isShown(MESSAGE)).toBe(true)
    await moveTo({ x: 5, y: 400 })
    await expect.poll(() => isShown(MESSAGE)).toBe(false)
  })

  // Touch is Chromium's alone.
  test.runIf(isChromium)('one that was tapped still goes', async () => {
    await moveTo({ x: 5, y: 400 })
    const message = showMessage({ message: 'Saved', duration: 0 })
    await settle(1)
    await tap(MESSAGE)
    message.update({ duration: 1 })
    await expect.poll(() => isShown(MESSAGE)).toBe(false)
  })

  test('a control right beside one can be clicked', async () => {
    show(0)
    await mount('<button style="position: fixed">Act</button>')
    const { top, right } = rect(MESSAGE)
    Object.assign($('button').style, { top: `${top}px`, left: `${right + 4}px` })
    expect(isReachable('button')).toBe(true)
  })
})

describe('boxes and masks', () => {
  test('a confirm raised under a window mask can be answered', async () => {
    onTestFinished(showLoading().close)
    const outcome = await shown(showConfirm('Retry?'))
    await click(part('confirm'))
    expect(outcome).toEqual([true])
  })

  test('a box whose mask flickers on and off can be used afterwards', async () => {
    const state = await mount('<div v-loading="busy"><input id="field"></div>', { busy: false })
    for (const wait of [nextTick, nextTick, () => settle(1), nextTick, nextTick, () => settle(1)]) {
      state.busy = !state.busy
      await wait()
    }
    await click('#field')
    expect(focused()).toBe('field')
  })

  // The other drivers do not repeat a key.
  test.runIf(isChromium)('an Enter that is held on an opener raises one box, and leaves it open', async () => {
    let count = 0
    onTestFinished(showMessageBox.closeAll)
    await mount('<button @click="warn">Open</button>', { warn: () => void showAlert(`Note ${++count}`) })
    $('button').focus()
    for (let stroke = 0; stroke < 6; stroke++) {
      await commands.perform([{ type: 'keyDown', key: 'Enter' }])
      await settle(2)
    }
    await commands.perform([{ type: 'keyUp', key: 'Enter' }])
    expect([count, isShown(BOX)]).toEqual([1, true])
  })

  test.each(['keydown', 'keyup'])('a confirm raised by a field\'s %s of Enter waits for its answer', async (name) => {
    const answers = []
    onTestFinished(showMessageBox.closeAll)
    await mount(`<input @${name}.enter="ask">`, { ask: () => showConfirm('Sure?').then(yes => answers.push(yes)) })
    $('input').focus()
    await key('Enter')
    expect([answers, isShown(BOX)]).toEqual([[], true])
  })
})
