import { expect, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Knack, { $confirm, $prompt, showAlert, showConfirm, showMessageBox, showPrompt, useMessageBox } from 'vue-knack'

test('on a server nothing is confirmed', async () => {
  const answers = [
    showConfirm('Delete?'),
    showPrompt('Name', { inputValue: 'a' }),
    showAlert('Saved'),
    showMessageBox('Hi'),
    useMessageBox().open(),
  ]
  const closed = { action: 'close', value: '' }
  expect(await Promise.all(answers)).toEqual([false, null, undefined, closed, closed])
  await expect($confirm('Delete?')).rejects.toBe('cancel')
  await expect($prompt('Name', { distinguishCancelAndClose: true })).rejects.toBe('close')
})

test('an uncaught $confirm neither removes nor leaves a rejection unhandled', async ({ onTestFinished }) => {
  const [remove, unhandled, last] = [vi.fn(), vi.fn(), vi.fn()]
  process.on('unhandledRejection', unhandled)
  onTestFinished(() => void process.off('unhandledRejection', unhandled))
  const app = createSSRApp({
    created() {
      this.$alert('Hello')
      this.$confirm('Delete?').then(remove).then(remove).finally(last)
    },
    render: () => h('p'),
  })
  expect(await renderToString(app.use(Knack))).toBe('<p></p>')
  await new Promise(resolve => setTimeout(resolve))
  expect([remove, unhandled, last].map(spy => spy.mock.calls.length)).toEqual([0, 0, 1])
})
