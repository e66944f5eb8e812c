import { expect, test, vi } from 'vitest'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { showPicPreview, usePicPreview } from 'vue-knack'

test(
  'on a server the viewer renders its picture, the directive adds nothing and the service shows nothing',
  async () => {
    const [onClose, warnHandler] = [vi.fn(), vi.fn()]
    const app = createSSRApp({
      template: '<div><img v-pic-preview src="/own.png"><img v-bind="imageProps">{{ status }}</div>',
      setup() {
        showPicPreview({ imageUrl: '/shown.png', onClose }).close()
        return usePicPreview(ref(), { images: ['/first.png', '/second.png'], index: 1 })
      },
    }).use(Knack)
    app.config.warnHandler = warnHandler
    expect(await renderToString(app)).toMatch(/^<div><img src="\/own.png"><img src="\/second.png"[^>]*>loading<\/div>$/)
    expect([...onClose.mock.calls, ...warnHandler.mock.calls]).toEqual([])
  },
)
