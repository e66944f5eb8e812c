import { expect, onTestFinished, test, vi } from 'vitest'
import { compile, createApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { KnackAffix, useZIndex, vAffix, vClickoutside, vInfiniteScroll, vResize } from 'vue-knack'
import { createPage } from '../node/page'
import { settle } from '../support'

// The server renderer cannot compile templates in a browser.
const view = template => ({ render: compile(template) })
const newRoot = () => document.body.appendChild(document.createElement('div'))

test('the plugin registers every directive and component', () => {
  const app = createApp({}).use(Knack)
  expect(['affix', 'resize', 'clickoutside', 'click-outside', 'infinite-scroll'].map(name => app.directive(name)))
    .toEqual([vAffix, vResize, vClickoutside, vClickoutside, vInfiniteScroll])
  expect(app.component('KnackAffix')).toBe(KnackAffix)
})

test('a directive works without the plugin', async () => {
  const draw = vi.fn()
  const app = createApp({ directives: { resize: vResize }, template: '<p v-resize="draw">Chart</p>', setup: () => ({ draw }) })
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
