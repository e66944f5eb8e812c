import * as theirs from 'element-plus'
import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { ref } from 'vue'
import Knack from 'vue-knack'
import * as ours from 'vue-knack/element'
import ourCss from '../../src/element.css?inline'
import { $, captureConsole, click, key, rect, render, settle, type } from '../support'
import { addStyles } from './boxes-fixture'
import { boxStyle, rows, scrollTo, transitions } from './element-fixture'

const AWAY = { x: 900, y: 650 }
const BOX = '.el-message-box, [data-knack-message-box]:not([data-leaving])'
const MASK = '.el-loading-mask, [data-knack-loading]'
const isShown = selector => [...document.querySelectorAll(selector)].some(el => el.checkVisibility())
const button = text => [...document.querySelectorAll('button')].findLast(el => el.textContent.trim() === text)

const GESTURES = {
  'OK': () => click(button('OK')),
  'Cancel': () => click(button('Cancel')),
  'the close button': () => click('.el-message-box__headerbtn, [data-knack-part=close]'),
  'the backdrop': () => click(AWAY),
  'Escape': () => key('Escape'),
}

/** Each of these runs on Element Plus too, which shows that what it expects is Element's way. */
describe.each([['Element Plus', theirs], ['vue-knack/element', ours]])('%s', (_, library) => {
  const { ElMessageBox, ElLoading } = library

  async function ask(open) {
    const settled = []
    open().then(value => settled.push(value), reason => settled.push(`rejects ${reason}`))
    await transitions()
    return async (answer) => {
      await answer()
      await expect.poll(() => isShown(BOX)).toBe(false)
      return settled
    }
  }

  test.each([
    ['OK', false, 'confirm', 'confirm'],
    ['Cancel', true, 'cancel', 'rejects cancel'],
    ['the close button', false, 'cancel', 'rejects cancel'],
    ['the close button', true, 'close', 'rejects close'],
    ['the backdrop', false, 'cancel', 'rejects cancel'],
    ['the backdrop', true, 'close', 'rejects close'],
    ['Escape', false, 'close', 'rejects cancel'],
  ])('%s, with distinguishCancelAndClose %s, gives %s, and %s', async (gesture, isDistinct, action, outcome) => {
    const beforeClose = vi.fn((_action, _box, done) => done())
    const options = { beforeClose, distinguishCancelAndClose: isDistinct }
    const answer = await ask(() => ElMessageBox.confirm('Delete?', 'Files', options))
    expect([await answer(GESTURES[gesture]), beforeClose.mock.calls[0][0]]).toEqual([[outcome], action])
  })

  test('a callback gets the answer in place of the promise, and close() tells neither', async () => {
    const callback = vi.fn()
    const first = await ask(() => ElMessageBox.confirm('Delete?', { callback }))
    expect(await first(GESTURES['the close button'])).toEqual([])
    const second = await ask(() => ElMessageBox.alert('Deleted'))
    expect([await second(ElMessageBox.close), callback.mock.calls.map(([action]) => action)]).toEqual([[], ['cancel']])
  })

  test('a prompt gives its text as beforeClose has left it', async () => {
    function beforeClose(_action, box, done) {
      box.inputValue = box.inputValue.toUpperCase()
      done()
    }
    const answer = await ask(() => ElMessageBox.prompt('Name', 'File', { beforeClose }))
    await type('oak')
    expect(await answer(GESTURES.OK)).toEqual([{ action: 'confirm', value: 'OAK' }])
  })

  test('all who cover the window share one mask, which one close() ends when beforeClose lets it', async () => {
    const [beforeClose, closed] = [vi.fn().mockReturnValueOnce(false).mockReturnValue(true), vi.fn()]
    const first = ElLoading.service({ beforeClose, closed })
    expect(ElLoading.service()).toBe(first)
    first.setText('Nearly there')
    first.close()
    await expect.poll(() => $(MASK).textContent).toContain('Nearly there')
    first.close()
    await expect.poll(() => isShown(MASK)).toBe(false)
    expect(closed).toHaveBeenCalledOnce()
  })

  test('a loader gets no argument, and its false does not end the list', async () => {
    captureConsole()
    const count = ref(10)
    const load = vi.fn((size = 10) => {
      count.value += size
      return false
    })
    render({
      directives: { infiniteScroll: library.ElInfiniteScroll },
      template: `<div id="list" v-infinite-scroll="load" infinite-scroll-delay="0" style="${boxStyle}">${rows}</div>`,
      setup: () => ({ count, load }),
    })
    await settle()
    for (const expected of [20, 30]) {
      await scrollTo('#list')
      await expect.poll(() => count.value).toBe(expected)
    }
  })

  test('a click outside gives two events, and one in the component\'s popperRef none', async () => {
    const heard = vi.fn()
    render({
      directives: { outside: library.ClickOutside },
      template: '<p v-outside="heard">Menu</p><p id="popper" ref="popperRef">Popper</p>',
      setup: () => ({ heard, popperRef: ref() }),
    })
    await settle()
    await click('#popper')
    await click(AWAY)
    expect(heard.mock.calls).toEqual([[expect.any(MouseEvent), expect.any(MouseEvent)]])
  })

  test('an affix pins, tells of it, and has the class for it', async () => {
    const onChange = vi.fn()
    render({
      components: { Affix: library.ElAffix },
      template: `<div style="height: 3000px; padding-top: 200px">
        <Affix :offset="30" class="own" @change="onChange"><p style="margin: 0">Tools</p></Affix></div>`,
      setup: () => ({ onChange }),
    })
    await settle()
    await scrollTo('', 600)
    await expect.poll(() => rect('.own.el-affix > .el-affix--fixed p').top).toBe(30)
    expect(onChange.mock.calls).toEqual([[true]])
  })
})

test('an HTML string stays text, with a warning', async () => {
  const said = captureConsole()
  onTestFinished(ours.ElMessage.error({ message: '<b>Failed</b>', dangerouslyUseHTMLString: true }).close)
  await expect.poll(() => document.querySelector('[data-type=error]')?.textContent).toBe('<b>Failed</b>')
  expect(said).toEqual([expect.stringContaining('dangerouslyUseHTMLString')])
})

test('with element.css, a box has the colours, radius and font of Element, light and dark', async () => {
  addStyles(ourCss)
  onTestFinished(() => document.documentElement.classList.remove('dark'))
  onTestFinished(ours.ElMessageBox.close)
  render({ template: '<el-button type="primary">Save</el-button><el-card>Card</el-card>' }, {
    global: { plugins: [[Knack, { exclude: ['v-loading'] }], theirs.default, ours.KnackElement] },
  })
  ours.ElMessageBox.confirm('Delete?')
  await transitions()
  const lookOf = (box, main) => [
    ...['backgroundColor', 'color', 'borderRadius', 'fontFamily'].map(name => getComputedStyle($(box))[name]),
    ...['backgroundColor', 'borderRadius', 'fontSize'].map(name => getComputedStyle($(main))[name]),
  ].join()
  const looks = new Set()
  for (const isDark of [false, true]) {
    document.documentElement.classList.toggle('dark', isDark)
    const look = lookOf(BOX, '[data-knack-part=confirm]')
    await expect.poll(() => lookOf('.el-card', '.el-button')).toBe(look)
    looks.add(look)
  }
  expect(looks.size).toBe(2)
})
