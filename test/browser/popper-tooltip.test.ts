import { ElDropdown } from 'element-plus'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { $, click, isChromium, key, moveTo, press, release, settle, swipe, tap, wheel } from '../support'
import { box, focused, mountWith } from './layer-fixture'
import 'element-plus/dist/index.css'

const away = { x: 900, y: 600 }
const BUTTON = '<button id="ref" @click="open = true">Open</button>'
const tip = (reference = BUTTON, props = '') => `<KnackPopper id="tip" trigger="hover" placement="top" :close-delay="0"
  ${props}><template #reference>${reference}</template>Tip</KnackPopper>`
const menu = (reference: string) =>
  `<KnackPopper id="menu"><template #reference>${reference}</template>Menu</KnackPopper>`
const hasTip = () => !!document.querySelector('#tip')
const page = (body: string, data = {}, mounting = {}) => mountWith(
  `<main style="padding: 100px"><input id="before">${body}<input id="after"></main>`,
  { open: false, ...data },
  mounting,
  { ElDropdown },
)

beforeEach(() => moveTo(away))

test.each([
  ['a layer', `${tip()}<KnackLayer v-model:open="open" modal style="${box(400, 300)}"><input></KnackLayer>`],
  ['a native dialog', `${tip('<button id="ref" @click="$refs.dialog.showModal()">Open</button>')}
    <dialog ref="dialog"><input></dialog>`],
])('the focus that comes back from %s brings no tooltip, and Tab still does', async (_, body) => {
  await page(body)
  await click('#ref')
  await moveTo(away)
  await key('Escape')
  await settle()
  expect(hasTip()).toBe(false)
  $('#before').focus()
  await key('Tab')
  expect([focused(), hasTip()]).toEqual(['ref', true])
  await key('Enter')
  await key('Escape')
  await settle()
  expect([focused(), hasTip()]).toEqual(['ref', false])
})

test.each([
  ['a popper inside it', tip(menu(BUTTON))],
  ['a popper around it', menu(tip())],
  ['a menu of the user\'s own', `${tip()}<p v-if="open" id="menu" v-clickoutside="() => open = false">Menu</p>`],
  ['an el-dropdown', tip(`<ElDropdown trigger="click">${BUTTON}<template #dropdown><p id="menu">Menu</p></template>
    </ElDropdown>`)],
])('a tooltip gives way to %s', async (_, body) => {
  await page(body)
  await moveTo('button')
  expect(hasTip()).toBe(true)
  await click('button')
  await expect.poll(() => [hasTip(), $('#menu').checkVisibility()]).toEqual([false, true])
})

test('a tooltip stays for a click that opens nothing', async () => {
  await page(tip('<button id="ref" :aria-expanded="open" @click="open = true">More</button>'))
  await click('#ref')
  await settle()
  expect(hasTip()).toBe(true)
})

test('a dismissed tooltip stays closed when the user comes back from another tab', async () => {
  await page(tip())
  $('#before').focus()
  await key('Tab')
  await key('Escape')
  // The driver cannot leave the tab. These are the events that doing so sends, with the focus left in place.
  for (const type of ['focusout', 'focusin']) $('#ref').dispatchEvent(new FocusEvent(type, { bubbles: true }))
  await settle()
  expect(hasTip()).toBe(false)
})

test('a tooltip comes and goes on a button that its click disables', async () => {
  await page(tip('<button id="ref" :disabled="open" @click="open = true">Save</button>'))
  await click('#ref')
  const seen = []
  for (const act of [() => moveTo(away), () => moveTo('#ref'), () => moveTo(away)]) {
    await act()
    seen.push(hasTip())
  }
  expect(seen).toEqual([false, true, false])
})

test('a tooltip goes when the wheel takes its reference from under the mouse', async () => {
  await page(`<div style="padding: 200px 0 2000px">${tip()}</div>`)
  await moveTo('#ref')
  expect(hasTip()).toBe(true)
  await wheel('#ref', 120)
  await expect.poll(hasTip).toBe(false)
})

test('a tooltip goes once a drag from its reference is released elsewhere', async () => {
  await page(tip())
  await press('#ref')
  await release(away)
  await expect.poll(hasTip).toBe(false)
})

test.runIf(isChromium)('a finger that scrolls opens no tooltip, and a tapped one follows the page', async () => {
  await page(`<div style="padding: 300px 0 2000px">${tip()}</div>`)
  const hasGlided = new Promise(resolve => addEventListener('scrollend', resolve, { once: true }))
  await swipe('#ref', { x: 120, y: 380 })
  await hasGlided
  expect(hasTip()).toBe(false)
  await tap('#ref')
  scrollBy(0, 50)
  await expect.poll(() => Math.round($('#ref').getBoundingClientRect().top - $('#tip').getBoundingClientRect().bottom))
    .toBe(8)
})

test('a browser call that fails under the mouse reaches the app\'s error handler once', async () => {
  const errors: string[] = []
  await page(tip(), {}, { global: { config: { errorHandler: (error: Error) => errors.push(error.message) } } })
  const { x, y } = $('#ref').getBoundingClientRect()
  const spy = vi.spyOn($('#ref'), 'getClientRects').mockImplementation(() => {
    throw new Error('Broken')
  })
  onTestFinished(() => spy.mockRestore())
  for (const to of [{ x: x + 5, y: y + 5 }, away, { x: x + 5, y: y + 5 }]) await moveTo(to)
  expect(errors).toEqual(['Broken'])
})
