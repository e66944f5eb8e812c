import { ElDialog } from 'element-plus'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ref } from 'vue'
import { usePageFullscreen } from 'vue-knack'
import { $, click, key, rect, render, settle, wheel } from '../support'
import { transitions } from './element-fixture'
import { box, isLocked, mountWith } from './layer-fixture'
import { addStyle } from './platform-browser-fixture'

const page = (height: string, extra = '') => mountWith(`<main style="height: ${height}">
  <header style="position: fixed; inset: 0 0 auto; height: 10px" /><nav style="position: sticky; top: 0">Bar</nav>
  </main><KnackLayer v-model:open="ours" modal><button>OK</button></KnackLayer>${extra}`,
{ ours: false, theirs: false }, {}, { ElDialog })

const places = (...selectors: string[]) => selectors.map(rect).map(({ x, y, width }) => [x, y, width])

describe.each(['ltr', 'rtl'])('locking a page that runs %s', (dir) => {
  describe.each(['100vh', '3000px'])('and is %s high', (height) => {
    test.each([
      '',
      'html { overflow-y: scroll }',
      'html { scrollbar-gutter: stable }',
      'html { scrollbar-gutter: stable both-edges }',
      'html, body { height: 100% } body { overflow-x: hidden }',
    ])('shifts nothing under "%s"', async (css) => {
      addStyle(css)
      document.documentElement.dir = dir
      const state = await page(height)
      scrollTo(0, 300)
      const before = [places('main', 'header', 'nav'), scrollY]
      for (state.ours of [true, false]) {
        await settle(1)
        expect([isLocked(), places('main', 'header', 'nav'), scrollY]).toEqual([state.ours, ...before])
      }
    })
  })
})

describe.each([['ours', 'theirs'], ['theirs', 'ours']])('with %s locked before %s', (first, second) => {
  test.each([first, second])('Element\'s lock and ours keep the page still when %s ends first', async (ending) => {
    const state = await page('3000px', '<ElDialog v-model="theirs" append-to-body />')
    const before = places('main')
    for (const change of [{ [first]: true }, { [second]: true }, { [ending]: false }, { ours: false, theirs: false }]) {
      Object.assign(state, change)
      await transitions()
      await expect.poll(() => document.body.matches('.el-popup-parent--hidden')).toBe(state.theirs)
      await settle(1)
      expect([isLocked(), places('main')]).toEqual([state.ours || state.theirs, before])
    }
  })

  test.each([first, second])('a lock that restores what it found frees the page if %s ends first', async (ending) => {
    const state = await page('3000px')
    const { style } = document.body
    let found = ''
    const locks = {
      ours: (isOn: boolean) => Object.assign(state, { ours: isOn }),
      theirs(isOn: boolean) {
        if (isOn) found = style.overflow
        style.overflow = isOn ? 'hidden' : found
      },
    }
    const seen = []
    for (const [index, name] of [first, second, ending, ending === first ? second : first].entries()) {
      locks[name](index < 2)
      await settle(1)
      seen.push(isLocked())
    }
    expect(seen).toEqual([true, true, true, false])
  })
})

test('closing the upper of two modals leaves the page locked', async () => {
  await mountWith(`<main style="height: 3000px" /><KnackLayer open modal style="${box(0, 0)}">
    <button @click="inner = true">More</button><KnackLayer v-model:open="inner" modal>Text</KnackLayer></KnackLayer>`,
  { inner: false })
  await click('button')
  await key('Escape')
  await wheel({ x: 600, y: 500 }, 300)
  expect([isLocked(), scrollY]).toEqual([true, 0])
})

test.each([
  ['', '{ width: size + `px`, margin: size + `px`, color: `red` }'],
  ['html { scrollbar-gutter: stable }', '`width: ${size}px; margin: ${size}px; color: red`'],
])('under "%s", an element fills the window while %s changes, and keeps only that', async (css, style) => {
  addStyle(css)
  const el = ref()
  const size = ref(100)
  const { enter, exit, stop } = usePageFullscreen(el)
  onTestFinished(stop)
  render({ template: `<section ref="el" :style="${style}" /><p :style="${style}" />`, setup: () => ({ el, size }) })
  enter()
  await settle(1)
  size.value = 120
  await settle(1)
  expect(places('section')).toEqual([[0, 0, innerWidth]])
  exit()
  await settle(1)
  const declared = ({ style }: HTMLElement) => [...style].sort().map(name => [name, style.getPropertyValue(name)])
  expect(declared($('section'))).toEqual(declared($('p')))
})
