import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { showMessage, showNotification, useMessages } from 'vue-knack'

test('a message raised on a server is seen by no request', async () => {
  const page = () => createSSRApp({
    template: '<p>{{ messages.length }} {{ !!container }}</p>',
    setup() {
      showMessage.error('Secret')
      return useMessages()
    },
    created() {
      this.$notify({ title: 'Secret' }).close()
    },
  }).use(Knack)
  showNotification('Secret')
  expect(await Promise.all([renderToString(page()), renderToString(page())]))
    .toEqual(['<p>0 false</p>', '<p>0 false</p>'])
  expect(useMessages().messages.value).toEqual([])
  showMessage.closeAll()
})
