import { expect, onTestFinished, test } from 'vitest'
import { showLoading, showMessage } from 'vue-knack'
import css from '../../src/style.css?inline'
import { $, click, rect, settle } from '../support'
import { box, focused, isLocked, mountWith } from './layer-fixture'
import { addStyle, replace } from './platform-browser-fixture'

const MODAL = `<main style="height: 3000px"><button id="opener" @click="open = true">Open</button>
  <KnackLayer v-model:open="open" modal style="${box(300, 300)}"><button>In</button></KnackLayer></main>`

test('with no scrollbar-gutter, locking the page changes no width', async () => {
  const { setProperty } = CSSStyleDeclaration.prototype
  replace(CSSStyleDeclaration.prototype, 'setProperty', {
    value(this: CSSStyleDeclaration, ...args: Parameters<typeof setProperty>) {
      if (args[0] !== 'scrollbar-gutter') setProperty.apply(this, args)
    },
  })
  await mountWith(MODAL, { open: false })
  const { width } = rect('main')
  await click('#opener')
  expect([isLocked(), rect('main').width]).toEqual([true, width])
})

test('where focus() ignores preventScroll, the focus returns and the page stays where it is', async () => {
  const { focus } = HTMLElement.prototype
  replace(HTMLElement.prototype, 'focus', {
    value(this: HTMLElement) {
      focus.call(this)
    },
  })
  const state = await mountWith(MODAL, { open: false })
  $('#opener').focus()
  scrollTo(0, 1000)
  state.open = true
  await expect.poll(focused).not.toBe('opener')
  state.open = false
  await expect.poll(focused).toBe('opener')
  expect(scrollY).toBe(1000)
})

test('with no ariaNotify and no ARIA properties, a mask is still a named status', async () => {
  for (const name of ['ariaNotify', 'role', 'ariaLabel']) replace(Element.prototype, name)
  onTestFinished(showLoading({ text: 'Saving' }).close)
  await settle(1)
  expect($('dialog[aria-label=Saving] [role=status]').textContent).toBe('Saving')
})

test.each([
  ['info', 'i'],
  ['success', '✓'],
  ['warning', '!'],
  ['error', '✕'],
] as const)('with no alternative text in CSS content, a message of type %s keeps its sign', async (type, sign) => {
  addStyle(css.replace(/content:[^;}]*\/[^;}]*/g, ''))
  onTestFinished(showMessage({ message: 'Text', type }).close)
  await settle(1)
  expect(getComputedStyle($(`[data-knack-message][data-type=${type}]`), '::before').content).toBe(`"${sign}"`)
})
