import { ElDatePicker, ElSelect, ElOption } from 'element-plus'
import elementStyles from 'element-plus/dist/index.css?inline'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, ref } from 'vue'
import Knack, { showAlert, showConfirm, showPrompt, usePopper, useSelect } from 'vue-knack'
import stylesheet from '../../src/style.css?inline'
import { $, click, expectNear, isChromium, key, rect, settle } from '../support'
import { addStyles, BOX, isShown, MODES, mountRouted, part, shown, STYLESHEETS } from './boxes-fixture'
import { focused, isLocked, isReachable, mountWith } from './layer-fixture'

describe('opening', () => {
  test('the Escape that opens a box leaves it open, and the next cancels it', async () => {
    const answers = []
    await mountWith('<input id="field" @keydown.esc="ask">', {
      ask: async () => answers.push(await showConfirm('Discard?')),
    })
    await click('#field')
    await key('Escape')
    expect([answers, isShown(BOX)]).toEqual([[], true])
    await key('Escape')
    expect([answers, isShown(BOX), focused()]).toEqual([[false], false, 'field'])
  })

  test.runIf(isChromium)('a double click on the opener leaves the box open', async () => {
    const answers = []
    await mountWith('<button @click="ask">Go</button>', { ask: async () => answers.push(await showConfirm('Sure?')) })
    await userEvent.dblClick($('button'))
    await settle()
    expect([answers, isShown(BOX)]).toEqual([[], true])
    await click({ x: 5, y: 300 })
    expect(answers).toEqual([false])
  })

  test.each(['100vh', '3000px'])('no width changes on a page that is %s high', async (height) => {
    await mountWith(`<div id="page" style="height: ${height}" /><p id="bar" style="position: fixed; inset: 0" />`)
    const widths = () => [rect('#page').width, rect('#bar').width]
    const before = widths()
    await shown(showAlert('Saved'))
    expect(widths()).toEqual(before)
  })

  test('a tall box of your own, whose only button is at its end, opens at its top', async () => {
    const messageBox = { template: '<div><p style="height: 2000px" /><button autofocus>OK</button></div>' }
    await mountWith('<p />', {}, { global: { plugins: [[Knack, { components: { messageBox } }]] } })
    await shown(showAlert('Terms'))
    expect([$(BOX).scrollTop, rect(BOX).top >= 0, getComputedStyle($(BOX)).overflowY]).toEqual([0, true, 'auto'])
  })

  test('a box takes clicks while another library\'s menu has taken them from the body', async () => {
    document.body.style.pointerEvents = 'none'
    const outcome = await shown(showConfirm('Delete?'))
    await click(part('confirm'))
    expect(outcome).toEqual([true])
  })

  test('with no stylesheet it looks like a native modal dialog, and your rules win', async () => {
    const lookOf = (el: Element) => {
      const { padding, maxHeight, maxWidth } = getComputedStyle(el)
      return [padding, maxHeight, maxWidth, getComputedStyle(el, '::backdrop').backgroundColor]
    }
    const native = document.body.appendChild(document.createElement('dialog'))
    native.showModal()
    const expected = lookOf(native)
    native.remove()
    await shown(showAlert('Saved'))
    expect(lookOf($(BOX))).toEqual(expected)
    await key('Escape')
    addStyles('@layer mine { .own { padding: 1px; max-width: 90px } .own::backdrop { background: rgb(1, 2, 3) } }')
    await shown(showAlert('Saved', { customClass: 'own' }))
    expect(lookOf($(BOX))).toEqual(['1px', expected[1], '90px', 'rgb(1, 2, 3)'])
  })

  test('a message that grows too long, or too wide, scrolls', async () => {
    const size = reactive({ width: '50px', height: '50px' })
    await shown(showAlert(() => h('div', { style: { ...size } })))
    const overflow = () => getComputedStyle($(part('message'))).overflowY
    for (const [width, height, expected] of [[50, 2000, 'auto'], [50, 50, 'visible'], [2000, 50, 'auto']]) {
      Object.assign(size, { width: `${width}px`, height: `${height}px` })
      await expect.poll(overflow).toBe(expected)
      expect(isReachable(part('confirm'))).toBe(true)
    }
  })
})

describe.each(STYLESHEETS)('lists in a box, with %s', (_, css) => {
  const TREES = ['Ash', 'Elm', 'Fir', 'Oak']

  async function ask(content: object, data: object) {
    addStyles(elementStyles + css)
    await mountWith('<p />')
    const components = { ElDatePicker, ElSelect, ElOption }
    return shown(showConfirm(h({ components, setup: () => data, ...content }), { type: 'warning' }))
  }

  async function expectAllReachable(selector: string, count: number) {
    const isHit = (el: Element) => {
      const { x, y, width, height } = rect(el)
      return el.contains(document.elementFromPoint(x + width / 2, y + height / 2))
    }
    await expect.poll(() => [...document.querySelectorAll(selector)].filter(isHit).length).toBe(count)
    await Promise.allSettled(document.getAnimations().map(each => each.finished))
  }

  test.each([true, false])('all options of an el-select can be picked, teleported: %s', async (teleported) => {
    const value = ref()
    const outcome = await ask({
      template: `<ElSelect v-model="value" :teleported="teleported" style="width: 200px">
        <ElOption v-for="tree in TREES" :key="tree" :value="tree" /></ElSelect>`,
    }, { value, teleported, TREES })
    await click('.el-select')
    await expectAllReachable('[role=option]', 4)
    await key('Escape')
    await expectAllReachable('[role=option]', 0)
    await click('.el-select')
    await expectAllReachable('[role=option]', 4)
    await click('[role=option]:last-child')
    expect([value.value, outcome]).toEqual(['Oak', []])
    await expect.poll(() => $('.el-select-dropdown').checkVisibility()).toBe(false)
    await key('Escape')
    expect(outcome).toEqual([false])
  })

  test.each([true, false])('all days of an el-date-picker can be picked, teleported: %s', async (teleported) => {
    const value = ref()
    const outcome = await ask(
      { template: '<ElDatePicker v-model="value" :teleported="teleported" />' },
      { value, teleported },
    )
    await click('.el-date-editor')
    await expectAllReachable('.el-date-table td', 42)
    await click('.el-date-table tr:nth-child(4) td')
    expect([value.value, outcome]).toEqual([expect.any(Date), []])
  })

  test('all of our own popup can be used', async () => {
    const value = ref()
    const outcome = await ask({
      template: `<KnackPopper><template #reference><button id="open">Trees</button></template>
        <p v-for="tree in TREES" class="tree" @click="value = tree">{{ tree }}</p></KnackPopper>`,
    }, { value, TREES })
    await click('#open')
    await expectAllReachable('.tree', 4)
    await click('.tree:last-child')
    await key('Escape')
    expect([value.value, isShown('.tree'), outcome]).toEqual(['Oak', false, []])
  })

  test.each([true, false])('all options of our own select can be picked, teleported: %s', async (teleport) => {
    const outcome = await ask({
      template: `<input v-bind="inputProps" id="field"><Teleport to="body" :disabled="!teleport">
        <ul v-bind="listProps"><li v-for="tree in TREES" v-bind="optionProps(tree)">{{ tree }}</li></ul>
      </Teleport>`,
      setup() {
        const select = useSelect({ modelValue: ref(), options: TREES })
        usePopper(select.inputElement, select.listElement)
        return { ...select, teleport, TREES }
      },
    }, {})
    await click('#field')
    await expectAllReachable('[role=option]', 4)
    await click('[role=option]:last-child')
    expect([$<HTMLInputElement>('#field').value, outcome]).toEqual(['Oak', []])
  })
})

describe.each(MODES)('under %s routing', (mode) => {
  test.each([
    ['Back', () => history.back(), '/list'],
    ['a push', router => router.push('/other'), '/other'],
    ['a replace', router => router.replace('/other'), '/other'],
    ['a new query', router => router.push('/form?page=2'), '/form'],
    ['a page that loads late', router => router.push('/login'), '/login'],
  ])('%s cancels a confirm', async (_, go, path) => {
    const { router } = await mountRouted(mode)
    const outcome = await shown(showConfirm('Delete?'))
    await go(router)
    await expect.poll(() => [outcome, router.currentRoute.value.path, isLocked()]).toEqual([[false], path, false])
  })

  test('a query that the page rewrites leaves it open, and so does all under closeOnHashChange: false', async () => {
    const { router } = await mountRouted(mode)
    const outcomes = [await shown(showAlert('A', { closeOnHashChange: false })), await shown(showConfirm('B'))]
    await router.replace('/form?q=oak')
    await settle()
    expect(outcomes).toEqual([[], []])
    await router.push('/other')
    await expect.poll(() => outcomes).toEqual([[], [false]])
  })

  test.each([
    ['Back', () => history.back()], ['a push', router => void router.push('/list')],
  ])('a guard\'s confirm decides about %s', async (_, go) => {
    const { router, where } = await mountRouted(mode)
    router.beforeEach(() => showConfirm('Leave?'))
    for (const [button, path] of [['cancel', '/form'], ['confirm', '/list']]) {
      go(router)
      await expect.poll(() => isShown(BOX)).toBe(true)
      await settle()
      await click(part(button))
      await expect.poll(where).toEqual([path, path])
    }
  })

  test('an alert stays while its guard refuses Back, and while its caller goes to the login', async () => {
    const { router, where } = await mountRouted(mode)
    const guard = vi.fn(() => !showAlert('Save first'))
    const removeGuard = router.beforeEach(guard)
    history.back()
    await expect.poll(() => [guard.mock.calls.length, ...where()]).toEqual([1, '/form', '/form'])
    await settle()
    await click(part('confirm'))
    removeGuard()
    const arrival = router.push('/login')
    const outcome = await shown(showConfirm('Your session has ended'))
    await arrival
    // With no Navigation API, the address is looked at ten times a second.
    await new Promise(resolve => setTimeout(resolve, 110))
    expect(outcome).toEqual([])
    history.back()
    await expect.poll(() => outcome).toEqual([false])
  })
})

describe('leaving', () => {
  const slowly = `${stylesheet} :root { --knack-duration: 60s }`
  const endTransitions = () => document.getAnimations().forEach(each => each.finish())

  test.each([
    ['the page', '<button id="start" @click="ask">Go</button>'],
    ['a native dialog', '<dialog id="below"><button id="start" @click="ask">Go</button></dialog>'],
  ])('over %s the answer and the focus come at once, and its place and the lock last', async (_, template) => {
    addStyles(slowly)
    const answers = []
    await mountWith(template, { ask: async () => answers.push(await showPrompt('Name'), focused()) })
    document.querySelector<HTMLDialogElement>('#below')?.showModal()
    $('#start').focus()
    await key(' ')
    const { top } = rect(BOX)
    await click(part('cancel'))
    expect([answers, isLocked(), isReachable('#start')]).toEqual([[null, 'start'], true, true])
    expect(isShown(`${BOX}[data-leaving]:popover-open`)).toBe(true)
    expectNear(rect(BOX).top, top)
    endTransitions()
    await expect.poll(() => [isShown(BOX), isLocked()]).toEqual([false, false])
  })

  test('the next box works while the last is leaving', async () => {
    addStyles(slowly)
    const outcome = await shown(showConfirm('Sure?').then(() => showConfirm('Really?')))
    await click(part('confirm'))
    await key(' ')
    expect(outcome).toEqual([true])
    endTransitions()
    await expect.poll(() => [isShown(BOX), isLocked()]).toEqual([false, false])
  })

  test('Escape goes on to the box below, while the upper is still leaving', async () => {
    addStyles(slowly)
    const outcomes = [await shown(showConfirm('Sure?')), await shown(showConfirm('Really?'))]
    await key('Escape')
    await key('Escape')
    expect(outcomes).toEqual([[false], [false]])
    endTransitions()
  })

  test.runIf(isChromium)('the second half of a double click on OK does not reach the page', async () => {
    const onPage = vi.fn()
    await mountWith('<button id="page" style="width: 100%; height: 100vh" @click="onPage" />', { onPage })
    const outcome = await shown(showConfirm('Delete?'))
    await page.elementLocator($(part('confirm'))).dblClick()
    await settle()
    expect([outcome, onPage.mock.calls.length]).toEqual([[true], 0])
    await click('#page')
    expect(onPage).toHaveBeenCalledOnce()
  })

  test.runIf('CloseWatcher' in window)('a phone\'s back button closes the box', async () => {
    // No driver has that button. Its effect is a request to the newest close watcher.
    const listening = vi.spyOn(EventTarget.prototype, 'addEventListener')
    onTestFinished(() => listening.mockRestore())
    const outcome = await shown(showConfirm('Delete?'))
    const targets: unknown[] = listening.mock.contexts
    Object(targets.findLast(target => target instanceof Reflect.get(window, 'CloseWatcher'))).requestClose()
    await expect.poll(() => outcome).toEqual([false])
  })
})
