import { ElButton, ElDialog, ElInput, ElOption, ElSelect } from 'element-plus'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { KnackPopper } from 'vue-knack'
import css from '../../src/style.css?inline'
import {
  $, captureConsole, click, expectNear, isChromium, isWebKit, key, moveTo, rect, render, settle, tap, type,
} from '../support'
import { expectAccessible } from '../support/axe'
import { box, focused, isReachable, mountWith } from './layer-fixture'
import 'element-plus/dist/index.css'

const away = { x: 900, y: 600 }
const popper = (props = '', content = 'Text', name = 'p', reference = `<button id="${name}-ref">Open</button>`) =>
  `<KnackPopper id="${name}" ${props}><template #reference>${reference}</template>${content}</KnackPopper>`
const opened = () => [...document.querySelectorAll('[data-knack-popper]')].map(el => el.id).sort().join()
const aria = (selector, ...names) => names.map(name => $(selector).getAttribute(`aria-${name}`))
const page = (body, data = {}, components = {}) =>
  mountWith(`<main style="padding: 100px">${body}</main>`, data, {}, components)

describe('by click', () => {
  test('it toggles, tells its state, and closes on Escape or a click outside', async () => {
    const state = await page(popper('v-model:open="open" class="mine"'), { open: false })
    expect([$('main').children.length, ...aria('#p-ref', 'expanded', 'haspopup', 'controls')])
      .toEqual([1, 'false', 'dialog', null])
    for (const close of [() => click('#p-ref'), () => key('Escape'), () => click(away)]) {
      await click('#p-ref')
      await click('body > #p.mine')
      expect([state.open, ...aria('#p-ref', 'expanded', 'controls'), ...aria('#p', 'labelledby')])
        .toEqual([true, 'true', 'p', 'p-ref'])
      expectNear(rect('#p').top, rect('#p-ref').bottom + 8)
      await close()
      expect([state.open, opened()]).toEqual([false, ''])
    }
  })

  test('bare text becomes a button, and a component needs no wrapper', async () => {
    await page(popper('', 'Text', 'p', 'More') + popper('', 'Text', 'q', '<ElButton>Open</ElButton>'), {}, { ElButton })
    $('main > span[role=button]').focus()
    await key(' ')
    expect(opened()).toBe('p')
    await click('main > .el-button')
    expect(opened()).toBe('q')
  })

  test.each(['', 'in-place'])('Tab goes from the reference through the popup and on, and back (%s)', async (where) => {
    const inner = popper(where, '<input id="deep" />', 'q')
    await page(`${popper(where, `<input id="first" />${inner}`)}<button id="next">Next</button><button>Last</button>`)
    $('#p-ref').focus()
    const trail = []
    for (const chord of ['Enter', 'Tab', 'Shift+Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Escape', 'Enter', 'Tab', 'Tab']) {
      await key(chord)
      trail.push(focused())
    }
    expect(trail).toEqual([
      'p-ref', 'first', 'p-ref', 'first', 'q-ref', 'q-ref', 'deep', 'q-ref', 'q-ref', 'deep', 'next',
    ])
    expect(opened()).toBe('')
  })
})

describe('by hover', () => {
  test('the pointer may rest in the gap, and a nested popup holds it open', async () => {
    await moveTo(away)
    await page(popper(
      'trigger="hover" :offset="30" :close-delay="0"',
      popper('trigger="hover" placement="right" :close-delay="0"', 'Deep', 'q'),
    ))
    await moveTo('#p-ref')
    expect([$('#p').role, ...aria('#p-ref', 'describedby')]).toEqual(['tooltip', 'p'])
    await moveTo({ x: rect('#p-ref').left + 10, y: rect('#p-ref').bottom + 15 })
    await moveTo('#q-ref')
    await moveTo('#q')
    expect(opened()).toBe('p,q')
    await moveTo(away)
    expect([opened(), ...aria('#p-ref', 'describedby')]).toEqual(['', null])
  })

  test('another library\'s dropdown in it holds it open', async () => {
    await page(popper(
      'trigger="hover" :close-delay="0"',
      '<ElSelect style="width: 150px"><ElOption v-for="n in 4" :value="n" /></ElSelect>',
    ), {}, { ElSelect, ElOption })
    await moveTo('#p-ref')
    await click('.el-select')
    await expect.poll(() => isReachable('.el-select-dropdown__item:last-child')).toBe(true)
    await moveTo('.el-select-dropdown__item:last-child')
    expect(opened()).toBe('p')
  })

  test.runIf(isChromium)('the keyboard and a tap open it too', async () => {
    await moveTo(away)
    await page(`<input id="before" />${popper('trigger="hover"', 'Text', 'p', '<b id="p-ref">Help</b>')}<input />`)
    $('#before').focus()
    const seen = []
    for (const act of [
      () => key('Tab'), () => key('Tab'), () => tap('#p-ref'), () => tap('#p-ref'), () => tap('#p-ref'),
      () => tap(away),
    ]) {
      await act()
      seen.push(opened())
    }
    expect(seen).toEqual(['p', '', 'p', '', 'p', ''])
  })

  test('a pending opening ends when the reference goes', async () => {
    await moveTo(away)
    const heard = vi.fn()
    const state = await page(popper(
      'trigger="hover" :open-delay="500" @update:open="heard"',
      'Text',
      'p',
      '<button v-if="on" id="p-ref">Open</button>',
    ), { on: true, heard })
    const timers = vi.spyOn(window, 'setTimeout')
    const cleared = vi.spyOn(window, 'clearTimeout')
    onTestFinished(() => void vi.restoreAllMocks())
    await moveTo('#p-ref')
    state.on = false
    await settle()
    expect(cleared).toHaveBeenCalledWith(timers.mock.results[timers.mock.calls.findIndex(([, ms]) => ms === 500)].value)
    state.on = true
    await moveTo(away)
    await moveTo('#p-ref')
    await expect.poll(opened, { timeout: 3000 }).toBe('p')
    expect(heard.mock.calls).toEqual([[true]])
  })
})

test('by focus: it stays for a click inside, and Escape from inside does not reopen it', async () => {
  await page(
    popper('trigger="focus"', '<p id="text">Text</p><button id="in">In</button>', 'p', '<ElInput id="field" />'),
    {},
    { ElInput },
  )
  await click('#field')
  expect(aria('#field', 'describedby')).toEqual(['p'])
  await click('#text')
  await click('#in')
  await key('Escape')
  expect([opened(), focused()]).toEqual(['', 'field'])
  await click('#field')
  expect(opened()).toBe('p')
})

test('manual: a click does not open it, it stands at a point, and a bad trigger is named', async () => {
  const said = captureConsole()
  const state = await page(
    popper('trigger="manual" v-model:open="open" :anchor="{ x: 300, y: 200 }"')
      + popper('trigger="press"', 'Text', 'q'),
    { open: false },
  )
  await click('#p-ref')
  expect(opened()).toBe('')
  state.open = true
  await settle()
  expect([rect('#p').x, rect('#p').y]).toEqual([300, 208])
  await click('#q-ref')
  expect([opened(), said]).toEqual(['q', [expect.stringContaining('"trigger" is "press"')]])
})

// WebKit's driver has no right button.
test.skipIf(isWebKit)('a context menu with no reference is next for Tab, and gives the focus back', async () => {
  await page(`<button id="row" @contextmenu.prevent="at = $event">Row</button><button>Next</button>
    <KnackPopper :open="!!at" :anchor="at" @dismiss="at = undefined"><button id="item">Remove</button></KnackPopper>`,
    { at: undefined })
  $('#row').focus()
  await click('#row', { button: 'right' })
  await key('Tab')
  expect(focused()).toBe('item')
  await key('Escape')
  expect([focused(), opened()]).toEqual(['row', ''])
})

test.each([
  ['removed', popper('v-model:open="open"', 'Text', 'p', '<button v-if="on" id="p-ref">Open</button>')],
  ['hidden', `<div v-show="on">${popper('v-model:open="open"')}</div>`],
  ['disabled', popper('v-model:open="open" :disabled="!on"')],
  ['put away by KeepAlive', `<KeepAlive><Page v-if="on">${popper('v-model:open="open"')}</Page></KeepAlive>`],
])('it closes when its reference is %s, and works again afterwards', async (_, template) => {
  const state = await page(template, { on: true, open: true }, { Page: { template: '<div><slot /></div>' } })
  await settle()
  expect(isReachable('#p')).toBe(true)
  state.on = false
  await expect.poll(opened).toBe('')
  state.on = true
  await settle()
  expect(state.open).toBe(false)
  await click('#p-ref')
  expect(isReachable('#p')).toBe(true)
})

describe.each(['', 'in-place'])('from a modal (%s)', (where) => {
  const inside = `${popper(where, '<p style="height: 150px" /><input id="field" />')}<button id="next">Next</button>`
  const clipping = 'overflow: hidden; transform: translate(5px)'
  test.each([
    ['a native dialog', `<dialog id="host" style="${clipping}">${inside}</dialog>`, () => $('#host').showModal()],
    ['fullscreen', `<button id="go" @click="$event.target.nextSibling.requestFullscreen()">Go</button>
      <div id="host">${inside}</div>`, async () => {
      onTestFinished(() => document.fullscreenElement && document.exitFullscreen())
      await click('#go')
      await expect.poll(() => document.fullscreenElement).toBeTruthy()
    }],
    [
      'a KnackLayer',
      `<KnackLayer id="host" v-model:open="open" modal style="${box(100, 100)}; ${clipping}">${inside}</KnackLayer>`,
    ],
    ['an el-dialog', `<ElDialog id="host" v-model="open" transition="none" style="${clipping}">${inside}</ElDialog>`],
  ])('%s: it can be used, and Escape closes it alone', async (_, template, show) => {
    const state = await mountWith(
      `<main>${template}</main>`,
      { open: true },
      { global: { plugins: [[Knack, { zIndex: 3000 }]] } },
      { ElDialog },
    )
    await show?.()
    await settle()
    await click('#p-ref')
    expectNear(rect('#p').top, rect('#p-ref').bottom + 8)
    await click('#field')
    await type('a')
    expect($('#field').value).toBe('a')
    await key('Tab')
    expect([focused(), opened()]).toEqual(['next', ''])
    // The other browsers keep Escape to themselves in fullscreen.
    if (document.fullscreenElement && !isChromium) return document.exitFullscreen()
    await click('#p-ref')
    await key('Escape')
    expect([opened(), state.open, isReachable('#next')]).toEqual(['', true, true])
  })
})

test('1,000 closed poppers have no content, share their listeners and measure nothing', async () => {
  await moveTo({ x: 5, y: 5 })
  const spies = [
    vi.spyOn(EventTarget.prototype, 'addEventListener'),
    vi.spyOn(Element.prototype, 'getBoundingClientRect'),
    vi.spyOn(ResizeObserver.prototype, 'observe'),
  ]
  onTestFinished(() => void vi.restoreAllMocks())
  await page(`<KnackPopper v-for="n in 1000" trigger="hover"><template #reference><button>{{ n }}</button></template>
    <i /></KnackPopper>`)
  const [listened, measured, observed] = spies.map(spy => spy.mock.calls)
  expect([$('main').querySelectorAll('*').length, document.querySelector('i'), measured, observed])
    .toEqual([1000, null, [], []])
  // The test utilities listen for every event on the root.
  const types = listened.filter((_, index) => spies[0].mock.contexts[index] !== $('main')).map(([type]) => type)
  expect(types.length).toBeLessThan(15)
  expect(types).not.toContain('scroll')
})

test('scoped styles reach the popup, and a transition runs to its end in place', async () => {
  render({ __scopeId: 'data-v-own', template: `<main style="padding: 100px">${popper('transition="fade"')}</main>` })
  $('main').appendChild(document.createElement('style')).textContent =
    '.fade-leave-active { transition: opacity 0.3s } .fade-leave-to { opacity: 0 }'
  await click('#p-ref')
  const popup = $('#p[data-v-own]')
  const { top } = rect(popup)
  $('#p-ref').click()
  await settle(1)
  expect([popup.classList.contains('fade-leave-active'), rect(popup).top]).toEqual([true, top])
  await expect.poll(opened).toBe('')
})

test('an open one hydrates in silence', async () => {
  const create = () => createSSRApp({
    render: () =>
      h(KnackPopper, { id: 'p', open: true }, { reference: () => h('button', 'Open'), default: () => 'Text' }),
  })
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = await renderToString(create())
  const app = create()
  app.mount(host)
  await settle()
  expect(isReachable('#p')).toBe(true)
  app.unmount()
})

test.each([['with', css], ['without', '']])('it is opaque and accessible %s the stylesheet', async (_, text) => {
  document.body.appendChild(document.createElement('style')).textContent = text
  await page(popper('open arrow', '<button>In</button>') + popper('open trigger="hover" placement="top"', 'Tip', 'q'))
  await settle()
  expect(getComputedStyle($('#p')).backgroundColor).toBe('rgb(255, 255, 255)')
  await expectAccessible()
})

test('in a shadow root, the mouse goes from one reference to the next', async () => {
  await moveTo(away)
  const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
  const attachTo = shadow.appendChild(document.createElement('div'))
  const props = 'trigger="hover" :close-delay="0"'
  await mountWith(`<main style="padding: 100px">${popper(props)}${popper(props, 'Text', 'q')}</main>`, {}, { attachTo })
  for (const name of ['p', 'q']) {
    await moveTo($(`#${name}-ref`, shadow))
    expect(opened()).toBe(name)
  }
})
