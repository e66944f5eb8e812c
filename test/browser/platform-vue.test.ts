// Each use of Vue beyond its documented API, by what would go wrong if Vue changed it.
import { expect, test } from 'vitest'
import {
  computed, createApp, h, inject, KeepAlive, nextTick, onErrorCaptured, provide, ref, Suspense, Teleport,
} from 'vue'
import { showMessage, useClickOutside, useLayer, useResizeObserver, useZIndex } from 'vue-knack'
import { $, click, render, settle } from '../support'
import { isLocked, isReachable, mountWith } from './layer-fixture'

test('many writes run a behaviour once, after the render', async () => {
  const count = ref(0)
  const seen = []
  render({
    setup() {
      const el = ref()
      useClickOutside(() => {
        seen.push([count.value, el.value.textContent].join())
        return el.value
      }, () => {})
      return () => h('p', { ref: el }, count.value)
    },
  })
  for (let i = 0; i < 100; i++) count.value++
  await nextTick()
  expect(seen).toEqual(['0,0', '100,100'])
})

test('a behaviour goes on following its options while Suspense waits for the next page', async () => {
  const isOpen = ref(true)
  const Current = {
    setup() {
      const el = ref()
      useLayer(el, { open: isOpen, modal: true })
      return () => h('div', { ref: el }, h('button', 'Leave'))
    },
  }
  const Pending = { setup: () => new Promise(() => {}) }
  const isLeaving = ref(false)
  render({ render: () => h(Suspense, () => h(isLeaving.value ? Pending : Current)) })
  await expect.poll(isLocked).toBe(true)
  isLeaving.value = true
  await nextTick()
  isOpen.value = false
  await expect.poll(isLocked).toBe(false)
})

test('an error in a directive goes to the ancestors of the component whose template holds it', async () => {
  const user = ref({ isOff: false })
  const caught = []
  const Child = {
    template: '<p v-clickoutside="options">Menu</p>',
    setup() {
      const isOff = computed(() => user.value.isOff)
      return { options: { handler() {}, disabled: isOff } }
    },
  }
  render({
    setup() {
      onErrorCaptured((error) => {
        caught.push(error.name)
        return false
      })
      return () => h(Child)
    },
  })
  user.value = null
  await settle(1)
  expect(caught).toEqual(['TypeError'])
})

test('a component stands for its root, through Suspense and as the root changes', async () => {
  const width = ref(100)
  const Inner = { render: () => h('p', { key: width.value, style: { width: `${width.value}px` } }, 'Text') }
  const Outer = { render: () => h(Suspense, () => h(Inner)) }
  let size
  render({
    setup() {
      const outer = ref()
      size = useResizeObserver(outer)
      return () => h(Outer, { ref: outer })
    },
  })
  await expect.poll(() => size.width.value).toBe(100)
  width.value = 200
  await expect.poll(() => size.width.value).toBe(200)
})

test('what an element teleports is inside it', async () => {
  const { heard } = await mountWith(`
    <p id="away">Away</p>
    <div v-clickoutside="() => heard.push('outside')">Menu <Teleport to="body"><p id="far">Far</p></Teleport></div>
  `, { heard: [] })
  await click('#far')
  expect(heard).toEqual([])
  await click('#away')
  expect(heard).toEqual(['outside'])
})

test('a service that is called from a click finds the app, and what its root provides', async () => {
  const show = () => showMessage(() => h('b', inject('shop')))
  const app = createApp({
    setup() {
      provide('shop', 'Hardware')
      return () => h('button', { id: 'show', onClick: show }, 'Show')
    },
  })
  app.mount(document.body.appendChild(document.createElement('div')))
  await click('#show')
  await expect.poll(() => $('[data-knack-message] b').textContent).toBe('Hardware')
  showMessage.closeAll()
  app.unmount()
})

test.each([['first', 'second'], ['second', 'first']])(
  'layers opened %s and then %s keep that order when their page returns',
  async (lower, upper) => {
    const open = { first: ref(false), second: ref(false) }
    const isHere = ref(true)
    const Window = {
      props: ['name'],
      setup({ name }) {
        const { zIndex } = useZIndex(open[name])
        const style = () => ({ position: 'fixed', inset: 0, zIndex: zIndex.value })
        return () => h(Teleport, { to: 'body' }, h('div', { id: name, style: style() }))
      },
    }
    const Page = { render: () => h('div', Object.keys(open).map(name => h(Window, { name }))) }
    render({ render: () => h(KeepAlive, () => isHere.value ? h(Page) : null) })
    open[lower].value = true
    open[upper].value = true
    for (const next of [false, true, false, true]) {
      await nextTick()
      isHere.value = next
    }
    await settle(1)
    expect(isReachable(`#${upper}`)).toBe(true)
  },
)
