import { expect, test, vi } from 'vitest'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { showLoading, useLoading } from 'vue-knack'

test('on a server, loading draws nothing and says nothing', async () => {
  const warn = vi.spyOn(console, 'warn')
  const app = createSSRApp({
    template: '<p v-loading.fullscreen="true">{{ isVisible }}</p>',
    setup() {
      const { setText, close } = showLoading({ target: '#list', lock: true })
      setText('Saving')
      close()
      return useLoading(ref(), true)
    },
  })
  expect(await renderToString(app.use(Knack))).toBe('<p>false</p>')
  expect(warn).not.toHaveBeenCalled()
  warn.mockRestore()
})
