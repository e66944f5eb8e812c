import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, defineCustomElement, h, nextTick, onMounted, reactive, ref, watch } from 'vue'
import {
  KnackConfig, showConfirm, showLoading, showMessage, showMessageBox, showPicPreview, useLayer, useLoading,
  useMessageBox, useMessages, usePageFullscreen,
} from 'vue-knack'
import { $, captureConsole, click, render, settle } from '../support'
import { focused, isLocked, mountWith } from './layer-fixture'

const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
const MASK = '[data-knack-loading]'

function fail(): never {
  throw new Error('Broken')
}

/** Mounts a component, and returns the errors that its app hears of. */
async function errorsOf(component, options = {}) {
  const errors: Error[] = []
  const errorHandler = (error: Error) => void errors.push(error)
  render(component, { global: { config: { errorHandler }, plugins: [[KnackConfig, options]] } })
  await settle(1)
  return errors
}

async function expectFreePage() {
  await settle(1)
  expect([isLocked(), document.querySelector('[inert], :modal, [aria-busy=true]')]).toEqual([false, null])
  const mounted = vi.fn()
  render({ mounted, render: () => h('p') })
  expect(mounted).toHaveBeenCalledOnce()
}

describe('a getter that starts to throw is reported once, frees the page, and recovers', () => {
  const layer = { open: true, modal: true, lock: true, escape: true, outside: true, focus: false, ignore: '#other' }
  const loading = { loading: true, fullscreen: true, lock: true, text: 'Wait', delay: 0, minDuration: 0 }
  const cases = [['useLayer', useLayer, layer], ['useLoading', useLoading, loading]].flatMap(([name, use, options]) =>
    ['element', 'options', ...Object.keys(options)].map(part => ({ name, use, options, part })))

  test.each(cases)('$name: $part', async ({ use, options, part }) => {
    const isBroken = ref(false)
    const fragile = (name: string, read) => computed(() => isBroken.value && name === part ? fail() : read())
    const errors = await errorsOf({
      setup() {
        const el = ref()
        const live = Object.entries(options).map(([name, value]) => [name, fragile(name, () => value)])
        use(fragile('element', () => el.value), fragile('options', () => Object.fromEntries(live)))
        return () => h('main', [h('div', { ref: el }, h('button', 'In')), h('button', { id: 'other' }, 'Out')])
      },
    })
    expect(isLocked()).toBe(true)
    isBroken.value = true
    await expectFreePage()
    isBroken.value = false
    await settle(1)
    expect([errors.map(String), isLocked()]).toEqual([['Error: Broken'], true])
  })

  test.each([
    ['usePageFullscreen: element', read => usePageFullscreen(() => read() && $('p')).enter()],
    ['showLoading: text', read => onTestFinished(showLoading({ text: read, lock: true }).close)],
  ])('%s', async (_, use) => {
    const user = ref({ name: 'Ann' })
    const name = computed(() => user.value.name)
    const errors = await errorsOf({ setup: () => onMounted(() => use(() => name.value)), template: '<p />' })
    expect(isLocked()).toBe(true)
    user.value = null
    await expectFreePage()
    user.value = { name: 'Bo' }
    await settle(1)
    expect([errors.length, isLocked()]).toEqual([1, true])
  })

  test('useMessages: draw, and the default markup takes over meanwhile', async () => {
    const user = ref({ draws: true })
    const setup = () => void useMessages({ draw: computed(() => user.value.draws) })
    const errors = await errorsOf({ setup, template: '<p />' })
    onTestFinished(showMessage({ message: 'Saved', duration: 0 }).close)
    const drawn = []
    for (const next of [null, { draws: true }]) {
      user.value = next
      await settle(1)
      drawn.push(document.querySelectorAll('[data-knack-message]').length)
    }
    expect([errors.length, drawn]).toEqual([1, [1, 0]])
  })
})

describe('what cannot open is reported once, and leaves the page free', () => {
  test.each([
    ['has `open` bound', () => $('dialog')],
    ['is not in the document', () => document.createElement('dialog')],
  ])('a modal <dialog> that %s', async (_, find) => {
    const el = ref()
    const errors = await errorsOf({ setup: () => void useLayer(el, { modal: true }), template: '<dialog open />' })
    el.value = find()
    await expectFreePage()
    expect(errors.map(error => error.name)).toEqual(['InvalidStateError'])
  })

  test.each([
    ['message throws', { message: fail }, {}],
    ['content fails in setup()', { message: h({ setup: fail, render: () => null }) }, {}],
    ['own component throws', {}, { components: { messageBox: { render: fail } } }],
  ])('a box whose %s ends with close', async (_, options, config) => {
    const errors = await errorsOf({ template: '<p />' }, config)
    const callback = vi.fn()
    expect(await showMessageBox({ ...options, callback })).toEqual({ action: 'close', value: '' })
    await expectFreePage()
    expect([errors.length, callback.mock.calls.length, document.querySelector('dialog')]).toEqual([1, 1, null])
  })

  test('a box that the browser refuses to show', async () => {
    const errors = await errorsOf({ template: '<p />' })
    const refusal = vi.spyOn(HTMLElement.prototype, 'showPopover').mockImplementation(fail)
    onTestFinished(() => refusal.mockRestore())
    expect(await showConfirm('Sure?')).toBe(false)
    await expectFreePage()
    expect(errors.length).toBe(1)
  })

  test('a headless box with an option that throws', async () => {
    const setup = vi.fn(useMessageBox)
    const errors = await errorsOf({ setup: () => void setup(), template: '<p />' })
    const { open } = setup.mock.results[0].value
    expect(await open({ get title() { return fail() } })).toEqual({ action: 'close', value: '' })
    expect(errors.length).toBe(1)
  })

  test.each([
    ['a mask whose target throws', () => showLoading({ target: fail, lock: true })],
    ['a preview whose component throws', () => showPicPreview(PICTURE)],
  ])('%s', async (_, show) => {
    const errors = await errorsOf({ template: '<p />' }, { components: { picPreview: { render: fail } } })
    onTestFinished(show().close)
    await expectFreePage()
    expect(errors.length).toBe(1)
  })

  test('with no error handler, a spinner that throws is logged and its mask still closes', async () => {
    const said = captureConsole()
    await mountWith('<p />')
    showLoading({ spinner: { render: fail }, lock: true }).close()
    await expectFreePage()
    expect(said.filter(line => line.startsWith('Error'))).toEqual(['Error: Broken'])
  })
})

test('a box stays after its beforeClose has thrown, and the next answer counts', async () => {
  const errors = await errorsOf({ template: '<p />' })
  const answer = showConfirm('Sure?', { beforeClose: (action, _, done) => action === 'confirm' ? fail() : done() })
  await settle(1)
  await click('[data-knack-part=confirm]')
  await click('[data-knack-part=cancel]')
  expect([await answer, errors.length]).toEqual([false, 1])
})

describe('a layer follows its options after the render', () => {
  test('a dialog finds the autofocus field that opens with it', async () => {
    const open = ref(false)
    await errorsOf({
      setup() {
        const el = ref()
        useLayer(el, { open, modal: true })
        return { el, open }
      },
      template: '<dialog ref="el"><button>First</button><input v-if="open" id="field" autofocus></dialog>',
    })
    open.value = true
    await nextTick()
    expect(focused()).toBe('field')
  })

  test('a child that goes on logout reports nothing', async () => {
    const store = reactive({ user: { isBusy: true } })
    const Child = {
      setup() {
        const el = ref()
        const isBusy = computed(() => store.user.isBusy)
        useLayer(el, { open: isBusy, modal: () => store.user.isBusy })
        useLoading(el, isBusy)
        useMessages({ draw: isBusy })
        return () => h('div', { ref: el })
      },
    }
    const errors = await errorsOf({ render: () => store.user && h(Child) })
    store.user = null
    await expectFreePage()
    expect(errors).toEqual([])
  })
})

describe('a post watcher sees the new DOM', () => {
  /** Mounts a count, and returns what its post watcher sees of it. */
  async function watchCount(state, template = '') {
    const seen: string[] = []
    await errorsOf({
      setup() {
        watch(() => state.count, () => seen.push($('#count').textContent), { flush: 'post' })
        return { state }
      },
      components: { Count: { render: () => h('b', { id: 'count' }, state.count) } },
      template: `<main>${template}<Count /></main>`,
    })
    return seen
  }

  test.each([
    ['a mask', () => showLoading().close],
    ['a message', () => showMessage('Saved').close],
    ['a preview', () => showPicPreview(PICTURE).close],
    ['a box', () => showConfirm('Sure?') && showMessageBox.closeAll],
  ])('when the same handler opens or closes %s', async (_, show) => {
    const state = reactive({ count: 0 })
    const seen = await watchCount(state)
    state.count++
    const close = show()
    await settle(1)
    state.count++
    close()
    await settle(1)
    expect(seen).toEqual(['1', '2'])
  })

  test.each([
    ['v-loading starts and ends', '<p v-loading="state.count === 1" />'],
    ['a loading page comes and is left', '<p v-if="state.count === 1" v-loading.fullscreen="true" />'],
  ])('when %s', async (_, template) => {
    const state = reactive({ count: 0 })
    const seen = await watchCount(state, template)
    for (const masks of [1, 0]) {
      state.count++
      await nextTick()
      expect(document.querySelectorAll(`${MASK} progress`).length).toBe(masks)
    }
    expect(seen).toEqual(['1', '2'])
  })

  test('when a mask is raised from another post watcher', async () => {
    const state = reactive({ count: 0, isAsked: false })
    const seen = await watchCount(state)
    onTestFinished(watch(() => state.isAsked, () => {
      state.count++
      onTestFinished(showLoading().close)
    }, { flush: 'post' }))
    state.isAsked = true
    await settle(1)
    expect(seen).toEqual(['1'])
  })
})

describe('a confirm has the labels of the custom element that opens it', () => {
  for (const name of ['one', 'two']) {
    const ask = () => showConfirm('Sure?')
    customElements.define(`app-${name}`, defineCustomElement({
      // Safari gives a clicked button no focus, as every browser does this span.
      render: () => [h('button', { onClick: ask }, 'Ask'), h('span', { onClick: ask }, 'Ask'), h('slot')],
    }, { configureApp: app => app.use(KnackConfig, { labels: { ok: name } }) }))
  }

  test.each([
    ['side by side', '<app-one></app-one><app-two></app-two>', 'button'],
    ['side by side', '<app-one></app-one><app-two></app-two>', 'span'],
    ['one in the other', '<app-one><app-two></app-two></app-one>', 'button'],
    ['one in the other', '<app-one><app-two></app-two></app-one>', 'span'],
  ])('%s, %s, from a %s', async (_, html, control) => {
    document.body.append(document.createRange().createContextualFragment(html))
    await settle(1)
    for (const name of ['one', 'two']) {
      await click($(control, $(`app-${name}`).shadowRoot))
      await settle(1)
      expect($('[data-knack-part=confirm]').textContent).toBe(name)
      await click('[data-knack-part=confirm]')
    }
  })
})
