import { expect, onTestFinished, test } from 'vitest'
import { createApp, h } from 'vue'
import { showLoading, showMessage, showPicPreview } from 'vue-knack'
import { settle } from '../support'

const picture = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'

test.each([
  ['loading', () => showLoading()],
  ['message', () => showMessage('Saved')],
  ['pic-preview', () => showPicPreview(picture)],
])('a %s raised in setup() shows, and the components before it still mount in the document', async (name, show) => {
  const connected = []
  const Earlier = { render: () => h('p'), mounted() { connected.push(this.$el.isConnected) } }
  const Caller = { setup: () => (onTestFinished(show().close), () => h('p')) }
  const app = createApp(() => h('main', [h(Earlier), h(Caller)]))
  app.mount(document.body.appendChild(document.createElement('div')))
  onTestFinished(() => app.unmount())
  await settle()
  expect([connected, document.querySelectorAll(`[data-knack-${name}]`).length]).toEqual([[true], 1])
})
