import { describe, expect, onTestFinished, test } from 'vitest'
import { h, ref } from 'vue'
import { useLayer } from 'vue-knack'
import { createRouter, createWebHashHistory, createWebHistory } from 'vue-router'
import { $, click, key, settle } from '../support'
import { box, focused, isLocked, isReachable, mountWith } from './layer-fixture'

const PANEL = `id="panel" style="${box(300, 100)}"`

function headless(template: string) {
  return {
    props: { open: { default: true } },
    template,
    setup(props) {
      const el = ref()
      useLayer(el, { open: () => props.open, modal: true })
      return { el }
    },
  }
}

const COMPONENTS = {
  ByIf: headless(`<Transition name="slow"><div v-if="open" ref="el" ${PANEL}><input></div></Transition>`),
  ByShow: headless(`<Transition name="slow"><div v-show="open" ref="el" ${PANEL}><input></div></Transition>`),
  Wrapped: headless(`<Transition name="slow"><div v-if="open"><div ref="el" ${PANEL}><input></div></div></Transition>`),
  Whole: headless(`<div ref="el" ${PANEL}><input></div>`),
}

describe.each([
  `<KnackLayer :open="open" modal transition="slow" ${PANEL}><input></KnackLayer>`,
  '<ByIf :open="open" />',
  '<ByShow :open="open" />',
  '<Wrapped :open="open" />',
  '<Transition name="slow"><Whole v-if="open" /></Transition>',
])('%s, leaving', (markup) => {
  const backdrops = () => document.querySelectorAll('[data-knack-backdrop]').length

  async function startLeaving() {
    const style = document.head.appendChild(document.createElement('style'))
    style.textContent = '.slow-leave-active { transition: opacity 60s } .slow-leave-to { opacity: .5 }'
    onTestFinished(async () => {
      for (const animation of document.getAnimations()) animation.finish()
      await settle(2)
      style.remove()
    })
    const state = await mountWith(`<button id="opener" @click="open = true">Open</button>${markup}`, { open: false },
      {}, COMPONENTS)
    await click('#opener')
    const held = () => [isLocked(), backdrops(), $('#panel').style.zIndex]
    const before = held()
    state.open = false
    await settle()
    expect([...held(), focused()]).toEqual([...before, 'opener'])
    return state
  }

  test('keeps its lock, backdrop and place to the end, and takes no second click', async () => {
    await startLeaving()
    expect(isReachable('#panel')).toBe(false)
    for (const animation of document.getAnimations()) animation.finish()
    await expect.poll(() => [isLocked(), backdrops()]).toEqual([false, 0])
  })

  test('can be opened again midway', async () => {
    const state = await startLeaving()
    state.open = true
    await settle()
    expect([isLocked(), isReachable('#panel'), document.activeElement.localName]).toEqual([true, true, 'input'])
    expect(document.querySelector('[data-leaving]')).toBe(null)
  })
})

describe.each([['history', createWebHistory], ['hash', createWebHashHistory]])('under %s routing', (_, makeHistory) => {
  async function start(layer: string) {
    const address = location.href
    const history = makeHistory()
    const router = createRouter({ history, routes: [{ path: '/:page(.*)', component: { render: () => h('p') } }] })
    onTestFinished(() => {
      history.destroy()
      window.history.replaceState(null, '', address)
    })
    for (const path of ['/start', '/list']) await router.push(path)
    const state = await mountWith(`<RouterView />${layer}`, { open: true }, { global: { plugins: [router] } })
    return { router, state, path: () => router.currentRoute.value.path }
  }
  const MODAL = `<KnackLayer v-model:open="open" modal ${PANEL}><RouterLink to="/tab">Tab</RouterLink></KnackLayer>`

  test.each(['back', 'push', 'replace'])('a modal goes on %s', async (move) => {
    const { router, state } = await start(MODAL)
    router[move]('/other')
    await expect.poll(() => [state.open, isLocked()]).toEqual([false, false])
  })

  test('a modal stays for a new query and for its own link, and goes on Back', async () => {
    const { router, state, path } = await start(MODAL)
    await router.push('/list?page=2')
    await click('#panel a')
    await settle(8)
    expect([path(), state.open]).toEqual(['/tab', true])
    router.back()
    await expect.poll(() => state.open).toBe(false)
  })

  test('a modal stays when a guard refuses to go Back', async () => {
    const { router, state } = await start(MODAL)
    const address = location.href
    const refused = new Promise(resolve => router.afterEach(resolve))
    router.beforeEach(() => settle().then(() => false))
    router.back()
    await refused
    await expect.poll(() => location.href).toBe(address)
    await settle()
    expect(state.open).toBe(true)
  })

  test('a modal that a route opens, and that closes by going Back, goes back once', async () => {
    const { router, path } = await start(`<KnackLayer :open="$route.path === '/photo'" modal ${PANEL}
      @dismiss="$router.back()" />`)
    for (const close of [() => router.back(), () => key('Escape')]) {
      await router.push('/photo')
      await settle()
      await close()
      await expect.poll(path).not.toBe('/photo')
      await settle(8)
      expect([path(), isLocked()]).toEqual(['/list', false])
    }
  })
})
