import { expect, onTestFinished, test, vi } from 'vitest'
import { compile, createApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { KnackAffix, KnackConfig, useZIndex, vAffix, vClickoutside, vInfiniteScroll, vResize } from 'vue-knack'
import { createPage } from '../node/page'
import { captureConsole, settle } from '../support'

// The server renderer cannot compile templates in a browser.
const view = template => ({ render: compile(template) })
const newRoot = () => document.body.appendChild(document.createElement('div'))

test('the plugin registers every directive and component', () => {
  const app = createApp({}).use(Knack)
  expect(['affix', 'resize', 'clickoutside', 'click-outside', 'infinite-scroll'].map(name => app.directive(name)))
    .toEqual([vAffix, vResize, vClickoutside, vClickoutside, vInfiniteScroll])
  expect(app.component('KnackAffix')).toBe(KnackAffix)
})

const registered = app => [
  ...['affix', 'resize', 'clickoutside', 'click-outside', 'infinite-scroll'].filter(name => app.directive(name)),
  ...['KnackAffix'].filter(name => app.component(name)),
]

test.each([
  ...['v-infinite-scroll', 'vInfiniteScroll', 'infinite-scroll', 'infiniteScroll', 'InfiniteScroll']
    .map(name => [name, ['infinite-scroll']]),
  ['v-click-outside', ['clickoutside', 'click-outside']],
  ['v-clickoutside', ['clickoutside', 'click-outside']],
  ['affix', ['affix']],
  ['KnackAffix', ['KnackAffix']],
  ['knack-affix', ['KnackAffix']],
])('excluding %s leaves out %j alone', (name, missing) => {
  const kept = registered(createApp({}).use(Knack, { exclude: [name] }))
  expect(registered(createApp({}).use(Knack)).filter(each => !kept.includes(each))).toEqual(missing)
})

test('excluding an unknown name warns of it and leaves out nothing', () => {
  const messages = captureConsole()
  expect(registered(createApp({}).use(Knack, { exclude: ['v-afix'] }))).toHaveLength(6)
  expect(messages).toEqual([expect.stringMatching(/^\[vue-knack\].*"v-afix".*vAffix/)])
})

/** Mounts an app with one open layer, and returns its z-index. */
function openLayer(...plugin) {
  let layer
  const app = createApp({ setup: () => { layer = useZIndex() }, render: () => null }).use(...plugin)
  app.mount(newRoot())
  onTestFinished(() => {
    app.unmount()
    delete window[Symbol.for('vue-knack.stack')]
  })
  return layer.zIndex.value
}

test('KnackConfig sets the base and registers nothing', () => {
  expect(registered(createApp({}).use(KnackConfig))).toEqual([])
  expect(openLayer(KnackConfig, { zIndex: 3000 })).toBe(3000)
})

test('a second app has its own exclusions, and its layer goes above the first app\'s', () => {
  expect(openLayer(Knack, { zIndex: 3000, exclude: ['v-affix'] })).toBe(3000)
  expect(registered(createApp({}).use(Knack))).toContain('affix')
  expect(openLayer(Knack, { zIndex: 100 })).toBe(3001)
})

test('a directive works without the plugin', async () => {
  const draw = vi.fn()
  const app = createApp({
    directives: { resize: vResize },
    template: '<p v-resize="draw">Chart</p>',
    setup: () => ({ draw }),
  })
  app.mount(newRoot())
  onTestFinished(() => app.unmount())
  await expect.poll(() => draw.mock.calls.length).toBe(1)
})

test.each([0, 1])('a server\'s page hydrates with no warning above %i layers that are open already', async (count) => {
  const root = newRoot()
  root.innerHTML = await renderToString(createPage({ view }))
  if (count) onTestFinished(useZIndex().stop)
  const app = createPage({ view })
  app.mount(root)
  onTestFinished(() => app.unmount())
  await settle()
  expect([...root.querySelectorAll('.layer')].map(layer => [layer.style.zIndex - count, layer.dataset.top]))
    .toEqual([[2000, 'false'], [2001, 'false'], [2002, 'true']])
})
