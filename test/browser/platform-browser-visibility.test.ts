import { beforeEach, describe, expect, test, vi } from 'vitest'
import { reactive, ref, toRefs } from 'vue'
import { useLayer, usePageFullscreen, usePopper } from 'vue-knack'
import { hasBox, isDisplayed, isVisible } from '../../core/dom/visibility'
import { $, click, render, settle } from '../support'
import { box, isLocked, isReachable, mountWith } from './layer-fixture'
import { addMarkup, replace } from './platform-browser-fixture'

const { checkVisibility } = Element.prototype

const BROWSERS = {
  'no checkVisibility': undefined,
  'a checkVisibility that ignores its options': {
    value(this: Element) {
      return checkVisibility.call(this)
    },
  },
}

const IT = '<p id="it">Text</p>'
const within = (style: string, content = IT) => `<div style="${style}">${content}</div>`
const itself = (style: string, content = '<p>Text</p>') => `<div id="it" style="${style}">${content}</div>`

const CASES: [name: string, html: string, hasBox: boolean, isVisible: boolean][] = [
  ['plain', IT, true, true],
  ['empty', itself('', ''), true, true],
  ['fixed', itself('position: fixed'), true, true],
  ['display: none', itself('display: none'), false, false],
  ['under display: none', within('display: none'), false, false],
  ['in closed details', `<details><summary>More</summary>${IT}</details>`, false, false],
  ['in open details', `<details open><summary>More</summary>${IT}</details>`, true, true],
  ['in the summary of closed details', `<details><summary>${IT}</summary></details>`, true, true],
  ['content-visibility: hidden', itself('content-visibility: hidden'), true, true],
  ['under content-visibility: hidden', within('content-visibility: hidden'), false, false],
  ['under one that has no box to apply to', within('content-visibility: hidden; display: contents'), true, true],
  ['under visibility: hidden', within('visibility: hidden'), true, false],
  ['hidden around a visible child', itself('visibility: hidden', within('visibility: visible', 'Text')), true, true],
  ['display: contents', itself('display: contents'), false, true],
  ['display: contents around what is hidden', itself('display: contents', '<p hidden>Text</p>'), false, false],
]

describe.each(Object.entries(BROWSERS))('with %s', (_, descriptor) => {
  beforeEach(() => void replace(Element.prototype, 'checkVisibility', descriptor))

  test.each(CASES)('%s', (_, html, isBoxed, isSeen) => {
    addMarkup(html)
    const el = $('#it')
    expect([hasBox(el), isDisplayed(el), isVisible(el)]).toEqual([isBoxed, isBoxed, isSeen])
    el.remove()
    expect([hasBox(el), isDisplayed(el), isVisible(el)]).toEqual([false, false, false])
  })

  test.each([
    'v-show="shown"',
    `:style="{ visibility: shown ? 'visible' : 'hidden' }"`,
  ])('a zone hears nothing while hidden by %s', async (hiding) => {
    const onOutside = vi.fn()
    const state = await mountWith(`<main><button id="out">Out</button>
      <div ${hiding}><p v-clickoutside="onOutside">Menu</p></div></main>`, { shown: false, onOutside })
    await click('#out')
    expect(onOutside).not.toHaveBeenCalled()
    state.shown = true
    await settle(1)
    await click('#out')
    expect(onOutside).toHaveBeenCalledOnce()
  })

  test('a modal in a hidden tab lets go of the page, and takes it again with the tab', async () => {
    const state = reactive({ shown: true })
    render({
      template: `<main><button id="out">Out</button>
        <section v-show="shown"><div ref="el" style="${box(300, 300)}"><button>In</button></div></section></main>`,
      setup() {
        const el = ref()
        useLayer(el, { modal: true })
        return { el, ...toRefs(state) }
      },
    })
    await settle(1)
    const page = () => ({ isLocked: isLocked(), isInert: !!$('#out').closest('[inert]') })
    expect(page()).toEqual({ isLocked: true, isInert: true })
    state.shown = false
    await expect.poll(page).toEqual({ isLocked: false, isInert: false })
    expect(isReachable('#out')).toBe(true)
    state.shown = true
    await expect.poll(page).toEqual({ isLocked: true, isInert: true })
  })

  test('an element that fills the window unlocks the page while it is hidden', async () => {
    const state = reactive({ shown: true })
    render({
      template: '<main v-show="shown"><section ref="el"><button @click="enter">Fill</button></section></main>',
      setup() {
        const el = ref()
        return { el, ...toRefs(state), ...usePageFullscreen(el) }
      },
    })
    await click('button')
    await expect.poll(isLocked).toBe(true)
    state.shown = false
    await expect.poll(isLocked).toBe(false)
    state.shown = true
    await expect.poll(isLocked).toBe(true)
  })

  test('a popup leaves with its anchor, and comes back with it', async () => {
    const state = reactive({ shown: true })
    render({
      template: `<main><div v-show="shown"><button ref="anchor">Anchor</button></div>
        <p id="popup" ref="popup">Popup</p></main>`,
      setup() {
        const [anchor, popup] = [ref(), ref()]
        usePopper(anchor, popup)
        return { anchor, popup, ...toRefs(state) }
      },
    })
    await settle()
    expect(isReachable('#popup')).toBe(true)
    state.shown = false
    await expect.poll(() => getComputedStyle($('#popup')).visibility).toBe('hidden')
    state.shown = true
    await expect.poll(() => isReachable('#popup')).toBe(true)
  })
})
