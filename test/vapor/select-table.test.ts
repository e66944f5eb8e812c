import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, createVaporApp, h, reactive, ref, vaporInteropPlugin } from 'vue'
import { $, click, key, rect, settle } from '../support'
import KeptTable from './select-table/KeptTable.vue'
import WoodSelect from './select-table/WoodSelect.vue'

const AWAY = { x: 900, y: 600 }
const addBox = (parent: ParentNode = document.body) => parent.appendChild(document.createElement('div'))

function clickOn(el: Element) {
  const { x, y, width, height } = rect(el)
  return click({ x: Math.round(x + width / 2), y: Math.round(y + height / 2) })
}

describe.each([
  ['a Vapor app', (component, props) => createVaporApp(component, props)],
  ['an app with the interop plugin', (component, props) => {
    return createApp({ render: () => h(component, props) }).use(vaporInteropPlugin)
  }],
])('in %s', (_, create) => {
  async function mount(component, props, root: ParentNode = document.body) {
    const app = create(component, props)
    const errors = []
    app.config.errorHandler = error => errors.push(error)
    app.mount(addBox(root))
    onTestFinished(() => app.unmount())
    await settle(1)
    return errors
  }

  async function mountSelect(layout: string, root: ParentNode = document.body) {
    const parts = {}
    const probe = { expose: given => Object.assign(parts, given) }
    const errors = await mount(WoodSelect, { layout, target: addBox(root), probe }, root)
    return { ...parts, errors }
  }

  describe.each([
    ['the page', () => document.body],
    ['a shadow root', () => addBox().attachShadow({ mode: 'open' })],
  ])('in %s', (_, makeRoot) => {
    test.each(['plain', 'component', 'teleport'])('a %s select chooses, and closes outside', async (layout) => {
      const root = makeRoot()
      const { select, modelValue, ownInput, errors } = await mountSelect(layout, root)
      const input = $<HTMLInputElement>('input', root)
      expect(select.inputElement.value).toBe(input)
      if (layout !== 'component') expect(ownInput.value).toBe(input)

      await clickOn(input)
      expect(select.listElement.value).toBe($('ul', root))
      await clickOn($('li', root))
      expect([modelValue.value, input.value]).toEqual(['Oak', 'Oak'])
      for (const close of [() => click(AWAY), () => key('Escape')]) {
        await clickOn(input)
        expect(input.ariaExpanded).toBe('true')
        await close()
        expect(input.ariaExpanded).toBe('false')
      }
      await expect.poll(() => select.listElement.value).toBe(root.querySelector('ul') ?? undefined)
      expect(errors).toEqual([])
    })
  })

  test('a select in a closed shadow root finds its parts once it is used', async () => {
    const root = addBox().attachShadow({ mode: 'closed' })
    const { select } = await mountSelect('teleport', root)
    await clickOn($('input', root))
    expect(select.inputElement.value).toBe($('input', root))
    expect(select.listElement.value).toBe($('ul', root))
    await click(AWAY)
    expect(select.isOpen.value).toBe(false)
  })

  test('the selects of two apps each find their own list', async () => {
    const both = [await mountSelect('plain'), await mountSelect('plain')]
    const lists = [...document.querySelectorAll('ul')]
    expect(both.map(({ select }) => lists.indexOf(select.listElement.value))).toEqual([0, 1])
  })

  test('a table that is put away asks for nothing, and a failing getter reaches the error handler', async () => {
    const state = reactive({ isShown: true })
    const user = ref({ name: 'bolt' })
    const fetch = vi.fn(({ filters }) => ({ rows: [{ id: filters.name }], total: 1 }))
    const errors = await mount(KeptTable, { state, options: { fetch, filters: () => ({ name: user.value.name }) } })
    expect($('p').textContent).toBe('bolt')

    state.isShown = false
    await settle(1)
    user.value = { name: 'nut' }
    await settle(1)
    expect(fetch).toHaveBeenCalledOnce()
    state.isShown = true
    await expect.poll(() => document.querySelector('p')?.textContent).toBe('nut')

    user.value = null
    await settle(1)
    expect([errors, $('p').textContent]).toEqual([[expect.any(TypeError)], 'nut'])
  })
})
