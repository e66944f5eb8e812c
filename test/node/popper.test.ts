import { expect, test, vi } from 'vitest'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { KnackPopper, usePopper } from 'vue-knack'

test('a server renders the reference alone, in silence, and the same for each request', async () => {
  const warned = vi.spyOn(console, 'warn')
  const page = () => renderToString(createSSRApp({
    setup() {
      const { placement } = usePopper({ x: 0, y: 0 }, ref())
      return () => h(KnackPopper, { open: true, inPlace: true }, {
        reference: () => h('button', placement.value),
        default: () => 'Popup',
      })
    },
  }))
  const html = await page()
  expect(html.replace(/<!--.*?-->/g, '')).toBe('<button>bottom-start</button>')
  expect(await page()).toBe(html)
  expect(warned).not.toHaveBeenCalled()
  warned.mockRestore()
})
