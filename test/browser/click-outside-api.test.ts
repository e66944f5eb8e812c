import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { effectScope, reactive, ref, toRefs } from 'vue'
import { useClickOutside } from 'vue-knack'
import { $, captureConsole, click, key, render, settle } from '../support'
import { forms, mountPanel } from './click-outside-fixture'

describe.each(forms)('%s', (form) => {
  test('a replaced handler is the one called, and none while put away, hidden or disabled', async () => {
    const { handler, state } = mountPanel(form)
    const next = vi.fn()
    state.handler = next
    for (const pause of [{ active: false }, { shown: false }, { options: { disabled: true } }]) {
      Object.assign(state, pause)
      await click('#out')
      Object.assign(state, { active: true, shown: true, options: {} })
      await settle(1)
    }
    expect(next).not.toHaveBeenCalled()
    await click('#out')
    expect([handler.mock.calls.length, next.mock.calls.length]).toEqual([0, 1])
  })

  test('a native modal dialog above the panel keeps its clicks and its Escape to itself', async () => {
    const { handler } = mountPanel(form, {
      outside: '<dialog><button id="ok">OK</button></dialog>',
      options: { escape: true },
    })
    $('dialog').showModal()
    await click('#ok')
    await key('Escape')
    expect([$('dialog').open, handler.mock.calls.length]).toEqual([false, 0])
    await click('#out')
    expect(handler).toHaveBeenCalledOnce()
  })

  test('tabbing out calls only once focus is turned on', async () => {
    const { handler, state } = mountPanel(form, { inside: '<input id="field">', outside: '<input id="search">' })
    $('#search').focus()
    state.options = { focus: true }
    await settle(1)
    $('#field').focus()
    expect(handler).not.toHaveBeenCalled()
    await key('Shift+Tab')
    expect(handler).toHaveBeenCalledOnce()
  })

  test('a handler that throws reaches the app, and the next panel is still told', async () => {
    const errorHandler = vi.fn()
    const error = new Error('Broken')
    mountPanel(form, { global: { config: { errorHandler } } }).handler.mockImplementation(() => { throw error })
    const { handler } = mountPanel(form)
    await click('#out')
    expect(errorHandler.mock.calls.map(([thrown]) => thrown)).toEqual([error])
    expect(handler).toHaveBeenCalledOnce()
  })

  function mountNested(options) {
    const heard = []
    const Zone = {
      props: ['name'],
      template: `<div ref="el" ${form === 'directive' ? 'v-click-outside="{ handler, ...options }"' : ''}>
        <p :id="name">{{ name }}</p><slot /></div>`,
      setup(props) {
        const el = ref()
        const handler = () => heard.push(props.name)
        if (form === 'composable') useClickOutside(el, handler, options)
        return { el, handler, options }
      },
    }
    const inner = ref(true)
    render({
      components: { Zone },
      template: `<p id="out">Outside</p>
        <Zone name="outer"><Teleport to="body"><Zone v-if="inner" name="inner" /></Teleport></Zone>`,
      setup: () => ({ inner }),
    })
    return { heard, inner }
  }

  test.each([
    ['escape', () => key('Escape')], ['topOnly', () => click('#out')],
  ])('with %s, nested panels hear one at a time', async (name, act) => {
    const { heard, inner } = mountNested({ [name]: true })
    await act()
    expect(heard).toEqual(['inner'])
    inner.value = false
    await act()
    expect(heard).toEqual(['inner', 'outer'])
  })
})

test('both roots of a component, and each element of a list, are inside', async () => {
  const handler = vi.fn()
  render({
    components: { Pair: { template: '<p id="a">A</p><p id="b">B</p>' } },
    template: '<Pair ref="pair" /><p id="c" ref="extra">C</p><p id="out">Outside</p>',
    setup() {
      const refs = { pair: ref(), extra: ref() }
      useClickOutside([refs.pair, refs.extra], handler)
      return refs
    },
  })
  for (const id of ['#a', '#b', '#c']) await click(id)
  expect(handler).not.toHaveBeenCalled()
  await click('#out')
  expect(handler).toHaveBeenCalledOnce()
})

test('the argument counts as inside, and the modifiers turn on Escape and focus', async () => {
  const close = vi.fn()
  render({
    template: '<p id="own" ref="own">Toggle</p><input><p v-clickoutside:[own].escape.focus="close">Panel</p>',
    setup: () => ({ own: ref(), close }),
  })
  await click('#own')
  await key('Escape')
  $('input').focus()
  expect(close.mock.calls.map(([event]) => event.type)).toEqual(['keydown', 'focusin'])
})

test('the panel shown last is on top', async () => {
  const shown = reactive({ a: false, b: true })
  render({
    template: '<p v-show="a" ref="first">A</p><p v-show="b" ref="second">B</p><output>{{ isA }} {{ isB }}</output>',
    setup() {
      const [first, second] = [ref(), ref()]
      return {
        first,
        second,
        ...toRefs(shown),
        isA: useClickOutside(first, () => {}).isTop,
        isB: useClickOutside(second, () => {}).isTop,
      }
    },
  })
  await expect.poll(() => $('output').textContent).toBe('false true')
  shown.a = true
  await expect.poll(() => $('output').textContent).toBe('true false')
  shown.a = false
  await expect.poll(() => $('output').textContent).toBe('false true')
})

test('all panels share one set of listeners, which the last to stop takes away', () => {
  const spies = ['addEventListener', 'removeEventListener'].map(method => vi.spyOn(document, method))
  onTestFinished(() => spies.forEach(spy => spy.mockRestore()))
  const [added, removed] = spies.map(spy => spy.mock.calls)
  const { stop } = useClickOutside(document.body, () => {})
  const scope = effectScope()
  scope.run(() => useClickOutside(document.body, () => {}))
  expect(added.filter(([type]) => type === 'click')).toHaveLength(1)
  stop()
  expect(removed).toEqual([])
  scope.stop()
  expect(removed).toEqual(added)
})

test('a bad handler, selector or element is named, and the page keeps working', async () => {
  const messages = captureConsole()
  render({ template: '<p v-clickoutside="\'close\'">A</p><p v-clickoutside="null">B</p>' })
  onTestFinished(useClickOutside($('p'), undefined).stop)
  onTestFinished(useClickOutside(42, () => {}).stop)
  const { handler } = mountPanel('directive', { options: { ignore: ['##'] } })
  await click('#out')
  expect(handler).toHaveBeenCalledOnce()
  expect(messages).toEqual([/"handler" is "close"/, /"handler" is undefined/, /is 42/, /"ignore" is "##"/]
    .map(text => expect.stringMatching(text)))
})
