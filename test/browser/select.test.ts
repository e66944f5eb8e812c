import { describe, expect, test, vi } from 'vitest'
import { compile, createSSRApp, effectScope, reactive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { usePopper, useSelect } from 'vue-knack'
import {
  $, captureConsole, click, clickScrollbar, commitComposition, compose, isChromium, key, moveTo, rect, render, settle,
  type,
} from '../support'
import { expectAccessible } from '../support/axe'
import { renderBoth, transitions } from './element-fixture'
import { isReachable } from './layer-fixture'

const named = (...labels: string[]) => labels.map(label => ({ value: label.toLowerCase(), label }))
const numbered = (from: number, count: number) =>
  Array.from({ length: count }, (_, i) => ({ value: from + i, label: `Row ${from + i}` }))
const FRUIT = [
  ...named('Apple'), { value: 'banana', label: 'Banana', disabled: true }, ...named('Açaí', 'Cherry', 'Chestnut'),
]

const INPUT = '<input ref="ownInput" v-bind="s.inputProps" aria-label="Fruit">'
const list = (attributes = '') => `<ul ref="ownList" v-bind="s.listProps" ${attributes}
  style="max-height: 100px; width: 200px; overflow: auto; margin: 0; padding: 0; background: white">
  <li v-for="option in s.visibleOptions" v-bind="s.optionProps(option)" style="height: 25px">{{ option.label }}</li>
  </ul>`
const TELEPORTED = `${INPUT}<Teleport to="body">${list('v-if="s.isOpen"')}</Teleport>`
const AWAY = { x: 900, y: 600 }

function selectIn(template: string, options = {}, hasPopper = false) {
  const made = { model: ref(), shown: ref(true), submit: vi.fn(), s: undefined, ...options }
  const component = {
    template,
    setup() {
      const select = useSelect({ options: FRUIT, modelValue: made.model, debounce: 0, ...options })
      if (hasPopper) usePopper(select.inputElement, select.listElement)
      made.s = reactive(select)
      return made
    },
  }
  return { made, component }
}

async function mountSelect(options = {}, template = INPUT + list(), hasPopper = false) {
  const { made, component } = selectIn(
    `<form @submit.prevent="submit">${template}<button id="next">Save</button></form>`,
    options,
    hasPopper,
  )
  render(component)
  await settle(1)
  return made
}

const shown = () =>
  [...document.querySelectorAll('[role=option]')].filter(el => el.checkVisibility()).map(el => el.textContent)
const option = (label: string) => [...document.querySelectorAll('[role=option]')].find(el => el.textContent === label)
const text = () => $<HTMLInputElement>('input').value
const active = () => document.getElementById($('input').getAttribute('aria-activedescendant'))?.textContent
async function walk(...keys: string[]) {
  const path = []
  for (const each of keys) path.push(await key(each).then(active))
  return path
}

describe('choosing', () => {
  test.each([
    ['a whole option', { options: FRUIT }, { ...FRUIT[0] }],
    [
      'a value keyed by a function',
      { options: [{ value: { sku: 1 }, label: 'Apple' }], valueKey: value => value.sku },
      { sku: 1 },
    ],
  ])('a copy of %s in the model is selected, and a click deselects it', async (_, options, copy) => {
    const { model } = await mountSelect({ ...options, multiple: true, model: ref([copy]) })
    await click('input')
    expect($('[aria-selected=true]').textContent).toBe('Apple')
    await click(option('Apple'))
    expect(model.value).toEqual([])
  })

  test('Enter before the server has answered does not choose a match of the earlier query', async () => {
    let answer
    const { model } = await mountSelect({
      search: query => query ? new Promise(resolve => { answer = resolve }) : { options: FRUIT, hasMore: false },
    })
    await click('input')
    await type('c')
    await key('Enter')
    expect([model.value, text()]).toEqual([undefined, 'c'])
    answer({ options: named('Cherry'), hasMore: false })
    await key('Enter')
    expect(model.value).toBe('cherry')
  })

  test(
    'a click opens all the options, typing replaces the label and filters, and a click outside brings it back',
    async () => {
      const { model } = await mountSelect({ model: ref('cherry') })
      expect([text(), shown()]).toEqual(['Cherry', []])
      await expectAccessible()
      await click('input')
      expect([shown().length, active()]).toEqual([5, 'Cherry'])
      await expectAccessible()
      await type('ACAI')
      expect([text(), shown()]).toEqual(['ACAI', ['Açaí']])
      await click(AWAY)
      expect([text(), shown(), model.value]).toEqual(['Cherry', [], 'cherry'])
      await click('input')
      await click(option('Banana'))
      expect(model.value).toBe('cherry')
      await click(option('Apple'))
      expect([text(), shown(), model.value]).toEqual(['Apple', [], 'apple'])
      await type('ch')
      expect(shown()).toEqual(['Cherry', 'Chestnut'])
    },
  )

  test('keys skip disabled options and go round, and Enter submits only when the list is closed', async () => {
    const { model, submit, s } = await mountSelect()
    $('input').focus()
    expect(await walk('ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home'))
      .toEqual(['Apple', 'Açaí', 'Chestnut', 'Apple', 'Chestnut', 'Apple'])
    await key('Enter')
    await type('zz')
    await key('Enter')
    expect([model.value, s.isOpen, submit.mock.calls.length]).toEqual(['apple', true, 0])
    await key('Escape')
    await key('Enter')
    expect([text(), submit.mock.calls.length]).toEqual(['Apple', 1])
    await walk('ArrowDown', 'ArrowDown', 'Tab')
    expect([model.value, s.isOpen, document.activeElement.id]).toEqual(['apple', false, 'next'])
  })

  test('without filtering, letters jump to an option and Space chooses it', async () => {
    const { model } = await mountSelect({ filterable: false })
    $('input').focus()
    await type('cc')
    expect([active(), shown().length, text()]).toEqual(['Chestnut', 5, ''])
    await new Promise(resolve => setTimeout(resolve, 750))
    await key(' ')
    expect(model.value).toBe('chestnut')
    await type('ac')
    expect(active()).toBe('Açaí')
  })

  test('tags stop at the limit, and Backspace removes the last once the query is empty', async () => {
    const { model } = await mountSelect({ multiple: true, multipleLimit: 2 })
    await click('input')
    for (const label of ['Cherry', 'Apple', 'Açaí']) await click(option(label))
    expect([model.value, option('Açaí').ariaDisabled]).toEqual([['cherry', 'apple'], 'true'])
    await expectAccessible()
    await type('c')
    await key('Backspace')
    expect(model.value).toHaveLength(2)
    await key('Backspace')
    expect(model.value).toEqual(['cherry'])
  })

  test('a fresh copy of an object is selected, and a click deselects it', async () => {
    const options = [1, 2].map(code => ({ value: { sku: { code } }, label: `Part ${code}` }))
    const { model } = await mountSelect({
      options,
      multiple: true,
      valueKey: 'sku.code',
      model: ref([{ sku: { code: 2 } }]),
    })
    await click('input')
    expect(option('Part 2').ariaSelected).toBe('true')
    await click(option('Part 2'))
    expect(model.value).toEqual([])
  })

  test.runIf(isChromium)('Enter and Escape in an IME composition leave the list open and filtered', async () => {
    const { model } = await mountSelect({ options: named('りんご', 'みかん') })
    await click('input')
    await compose('り')
    await key('Enter')
    await key('Escape')
    await commitComposition('り')
    expect([model.value, shown()]).toEqual([undefined, ['りんご']])
  })

  test(
    'keys scroll the list alone, past a resting pointer, and its scrollbar leaves the focus in the input',
    async () => {
      await mountSelect(
        { options: numbered(0, 30) },
        `<div style="height: 620px" />${INPUT}${list()}<div style="height: 900px" />`,
      )
      await click('input')
      await moveTo(option('Row 1'))
      expect(active()).toBe('Row 1')
      await key('End')
      await expect.poll(() => Math.round(rect(option('Row 29')).bottom - rect('ul').bottom)).toBe(0)
      await settle(8)
      expect([active(), scrollY]).toEqual(['Row 29', 0])
      await clickScrollbar('ul')
      expect(document.activeElement).toBe($('input'))
    },
  )
})

describe('searching', () => {
  test('late answers are dropped, and a chosen label outlives the results', async () => {
    const answer = {}
    const search = (query: string) =>
      new Promise(resolve => { answer[query] = (...labels) => resolve({ options: named(...labels), hasMore: false }) })
    const { s } = await mountSelect({ options: [], search, debounce: 1 })
    const ask = async (query: string) => {
      delete answer[query]
      s.query = query
      await expect.poll(() => answer[query], { interval: 5 }).toBeDefined()
    }
    await click('input')
    await ask('a')
    await ask('ab')
    expect(s.isLoading).toBe(true)
    answer.ab('Abiu')
    answer.a('Apple')
    await settle()
    await click(option('Abiu'))
    await click('input')
    await ask('p')
    answer.p('Pear')
    await settle()
    expect([shown(), s.selectedOptions]).toEqual([['Pear'], named('Abiu')])
    await ask('q')
    await ask('')
    answer.q('Quince')
    await settle()
    expect(shown()).not.toContain('Quince')
    await key('Escape')
    expect([text(), s.isLoading]).toEqual(['Abiu', false])
  })

  test('a burst of typing makes one search', async () => {
    const search = vi.fn(() => [])
    await mountSelect({ search, debounce: 400 })
    await click('input')
    await type('abc')
    await expect.poll(() => search.mock.calls.map(([query]) => query)).toEqual(['', 'abc'])
  })

  test('scrolling loads pages, a failed one can be retried, and a repeated one is the last', async () => {
    const search = vi.fn((_, { page }) => search.mock.calls.length === 2
      ? { rows: [] }
      : numbered(Math.min(page, 2) * 10, 10))
    const { s } = await mountSelect({ search }, TELEPORTED, true)
    await click('input')
    await key('End')
    await expect.poll(() => s.error?.message).toMatch(/^\[vue-knack\].*"search"/)
    await s.retry()
    expect([shown().length, active(), s.error]).toEqual([20, 'Row 19', undefined])
    await key('End')
    await expect.poll(() => search.mock.calls.length).toBe(4)
    await walk('Home', 'End')
    expect([shown().length, search.mock.calls.map(([, { page }]) => page)]).toEqual([20, [1, 2, 2, 3]])
  })
})

describe('among other things', () => {
  test.each([
    [
      'a native dialog',
      `<dialog id="box" :ref="el => el?.open || $nextTick(() => shown && el?.showModal())"
        @close="shown = false">${TELEPORTED}</dialog>`,
    ],
    [
      'a modal layer',
      `<KnackLayer id="box" v-model:open="shown" modal style="position: fixed; top: 50px">${TELEPORTED}</KnackLayer>`,
    ],
    ['an el-dialog', `<el-dialog v-model="shown">${TELEPORTED}</el-dialog>`],
  ])('in %s a teleported list takes clicks, and Escape closes it first', async (_, template) => {
    const { made, component } = selectIn(template, {}, true)
    await renderBoth(component)
    await transitions()
    await click('input')
    expect(isReachable('ul')).toBe(true)
    await click(option('Açaí'))
    await click('input')
    await key('Escape')
    expect([made.model.value, made.s.isOpen, made.shown.value]).toEqual(['açaí', false, true])
    await key('Escape')
    await expect.poll(() => made.shown.value).toBe(false)
  })

  test('a click on a native dialog\'s backdrop closes the list first', async () => {
    const { s, submit } = await mountSelect(
      {},
      `<dialog @click.self="submit">${INPUT}${list('v-show="s.isOpen"')}</dialog>`,
      true,
    )
    $<HTMLDialogElement>('dialog').showModal()
    await click('input')
    await click(AWAY)
    expect([s.isOpen, submit.mock.calls.length]).toEqual([false, 0])
    await click(AWAY)
    expect(submit).toHaveBeenCalledOnce()
  })

  test('a click on a modal layer\'s backdrop closes the list first', async () => {
    const { s, shown } = await mountSelect(
      {},
      `<KnackLayer v-model:open="shown" modal>${TELEPORTED}</KnackLayer>`,
      true,
    )
    await click('input')
    for (const isShown of [true, false]) {
      await click(AWAY)
      expect([s.isOpen, shown.value]).toEqual([false, isShown])
    }
  })

  test.runIf(isChromium)('in browser fullscreen a teleported list takes clicks', async () => {
    const template = `<div><b @click="$event.target.parentNode.requestFullscreen()">Enlarge</b>${TELEPORTED}</div>`
    const { model } = await mountSelect({}, template, true)
    await click('b')
    await expect.poll(() => document.fullscreenElement).toBeTruthy()
    await click('input')
    await click(option('Cherry'))
    await document.exitFullscreen()
    expect(model.value).toBe('cherry')
  })

  test('in a label, a choice does not open the list again', async () => {
    const { s } = await mountSelect({}, `<label>${INPUT}${list()}</label>`)
    await click('input')
    await click(option('Apple'))
    expect([text(), s.isOpen]).toEqual(['Apple', false])
  })

  test('disabling, KeepAlive and stop() each close the list', async () => {
    const [disabled, isKept] = [ref(false), ref(true)]
    const { made, component } = selectIn(`<div>${INPUT}${list()}</div>`, { disabled })
    render({
      components: { Field: component },
      template: '<KeepAlive><Field v-if="isKept" /></KeepAlive>',
      setup: () => ({ isKept }),
    })
    for (const flag of [disabled, isKept]) {
      await click('input')
      expect(shown()).toHaveLength(5)
      for (const value of [!flag.value, flag.value]) {
        flag.value = value
        await settle(1)
      }
      expect(shown()).toEqual([])
    }
    await click('input')
    made.s.stop()
    await click('input')
    expect(shown()).toEqual([])
  })

  test('a page from a server hydrates and opens', async () => {
    const { component } = selectIn(`<div>${INPUT}${list()}</div>`, { model: ref('apple') })
    const page = { setup: component.setup, render: compile(component.template) }
    const root = document.body.appendChild(document.createElement('div'))
    root.innerHTML = await renderToString(createSSRApp(page))
    const app = createSSRApp(page)
    app.mount(root)
    await click('input')
    expect(active()).toBe('Apple')
    await click(AWAY)
    expect(shown()).toEqual([])
    app.unmount()
    root.remove()
  })

  test('bad options are named, and the rest works', () => {
    const said = captureConsole()
    const scope = effectScope()
    const s = scope.run(
      () => useSelect({ modelValue: ref({}), options: 'none', multiple: true, multipleLimit: -1, valueKey: 'sku' }),
    )
    expect(s.visibleOptions.value).toEqual([])
    expect(said.map(message => message.match(/select: "(\w+)"/)[1]))
      .toEqual(['options', 'multipleLimit', 'modelValue', 'valueKey'])
    scope.stop()
  })
})
