import { ElTable, ElTableColumn } from 'element-plus'
import elementCss from 'element-plus/dist/index.css?inline'
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { nextTick } from 'vue'
import { showAlert, showConfirm, showMessage, showMessageBox, showPicPreview, showPrompt } from 'vue-knack'
import stylesheet from '../../src/style.css?inline'
import { $, click, drag, expectNear, isWebKit, key, moveTo, press, rect, release, settle, wheel } from '../support'
import { addStyles, BOX, isShown, part, picture, PREVIEW, shown } from './boxes-fixture'
import { focused, isReachable, mountWith } from './layer-fixture'

const MESSAGE = '[data-knack-message]'
const away = { x: 5, y: 300 }
const gone = (selector: string) => expect.poll(() => isShown(selector)).toBe(false)

beforeEach(() => addStyles(`${stylesheet} :root { --knack-duration: 30ms }`))
afterEach(async () => {
  showMessage.closeAll()
  showMessageBox.closeAll()
  await gone(`${MESSAGE}, ${BOX}, ${PREVIEW}`)
})

describe.each(['top', 'bottom'] as const)('messages at the %s', (position) => {
  const stay = (customClass: string, message = customClass) =>
    showMessage({ message, customClass, position, duration: 0, showClose: true })

  test('the one being read stays under the pointer as earlier ones end, and moves up once it is left', async () => {
    await moveTo(away)
    const first = stay('first')
    stay('second')
    await expect.poll(() => isShown('.second') && $('.second').getAnimations().length).toBe(0)
    const [firstPlace, secondPlace] = [rect('.first').top, rect('.second').top]
    await moveTo('.second')
    first.close()
    await gone('.first')
    await settle(1)
    expectNear(rect('.second').top, secondPlace)
    await moveTo(away)
    await expect.poll(() => Math.round(rect('.second').top - firstPlace) || 0).toBe(0)
  })

  test('of more than the window holds the newest shows, and the wheel brings back the oldest', async () => {
    for (const name of ['a', 'b', 'c', 'd', 'e']) stay(name, 'A line\n'.repeat(Math.ceil(innerHeight / 70)))
    await settle(2)
    await expect.poll(() => isReachable('.e button')).toBe(true)
    await wheel('.d', position === 'top' ? -2000 : 2000)
    await expect.poll(() => isReachable('.a button')).toBe(true)
  })
})

describe('boxes', () => {
  test('a box that a field raises on focus does not come again as the field gets the focus back', async () => {
    let count = 0
    const warn = () => void showAlert(`Changing this resets the order (${++count})`)
    await mountWith('<input id="field" @focus="warn">', { warn })
    await click('#field')
    await expect.poll(() => isShown(BOX)).toBe(true)
    await click(part('confirm'))
    await settle(2)
    expect([count, focused()]).toEqual([1, 'field'])
  })

  test('the focus stays where the caller puts it after the answer', async () => {
    const ask = () => showConfirm('Sure?').then(() => $('#next').focus())
    await mountWith('<button id="ask" @click="ask">Ask</button><input id="next">', { ask })
    await click('#ask')
    await click(part('confirm'))
    await gone(BOX)
    await settle(1)
    expect(focused()).toBe('next')
  })

  test('after one box that leads to another, the focus is back on the first opener', async () => {
    const ask = () => showConfirm('Sure?').then(() => showAlert('Done'))
    await mountWith('<input><button id="ask" @click="ask">Ask</button>', { ask })
    $('#ask').focus()
    await key('Enter')
    await click(part('confirm'))
    await expect.poll(() => [...document.querySelectorAll(BOX)].map(el => el.ariaLabel)).toEqual(['Done'])
    await key('Escape')
    await gone(BOX)
    expect(focused()).toBe('ask')
  })

  test('selecting a prompt\'s text and letting go over the backdrop leaves it open', async () => {
    const outcome = await shown(showPrompt({ message: 'Name', inputValue: 'Report', closeOnClickModal: true }))
    await drag(part('input'), away)
    await settle(1)
    expect(outcome).toEqual([])
    await click(away)
    await expect.poll(() => outcome).toHaveLength(1)
  })
})

describe('masks', () => {
  test('a table\'s fixed columns are under its mask', async () => {
    addStyles(elementCss)
    await mountWith(`<ElTable v-loading="true" :data="[{ a: 1 }, { a: 2 }]" style="width: 400px">
      <ElTableColumn prop="a" fixed /><ElTableColumn prop="a" width="900" /><ElTableColumn prop="a" fixed="right" />
    </ElTable>`, {}, {}, { ElTable, ElTableColumn })
    await settle(2)
    const mask = $('[data-knack-loading]')
    // An inert cell would let the pointer through even if it were drawn on top.
    for (const el of document.querySelectorAll('[inert]')) el.removeAttribute('inert')
    const cells = [...document.querySelectorAll('td:first-child, td:last-child')].map(rect)
    expect(cells.map(({ x, y }) => mask.contains(document.elementFromPoint(x + 9, y + 9))))
      .toEqual([true, true, true, true])
  })

  test('the spinner of a wide table stays in sight as its panel is scrolled sideways', async () => {
    await mountWith(`<div id="panel" style="width: 300px; overflow: auto">
      <table v-loading="true" style="width: 3000px; height: 200px"><tbody><tr><td>One</td></tr></tbody></table></div>`)
    for (const left of [0, 2700]) {
      $('#panel').scrollLeft = left
      await expect.poll(() => isReachable('[data-knack-spinner]')).toBe(true)
    }
  })

  test.each(['still selecting', 'has selected'])('a user who %s text elsewhere keeps it at the end', async (when) => {
    const state = await mountWith(
      '<div v-loading="busy"><input id="field"></div><p id="text" style="margin: 90px">Words</p>', { busy: false })
    await click('#field')
    state.busy = true
    await settle(1)
    await press('#text')
    if (when === 'has selected') await release().then(() => key('Shift'))
    state.busy = false
    await nextTick()
    const atEnd = focused()
    if (when === 'still selecting') await release()
    expect(atEnd).toBe('')
  })
})

// WebKit's driver has no right button.
test.skipIf(isWebKit)(
  'the preview\'s picture takes a right click, which neither closes nor starts a swipe', async () => {
  const IMAGE = `${PREVIEW} img`
  const images = [picture(400), picture(410), picture(420)]
  onTestFinished(showPicPreview({ images }).close)
  await expect.poll(() => $<HTMLImageElement>(IMAGE).complete).toBe(true)
  const menus = []
  addEventListener('contextmenu', (event) => {
    menus.push([event.target, event.defaultPrevented])
    event.preventDefault()
  }, { once: true })
  await click(IMAGE, { button: 'right' })
  expect(menus).toEqual([[$(IMAGE), false]])
  await click('[data-knack-pic-button=next]')
  expect($(IMAGE).getAttribute('src')).toBe(images[1])
  await key('Escape')
})
