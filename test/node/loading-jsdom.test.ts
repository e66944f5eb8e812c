// @vitest-environment jsdom
import { flushPromises, mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h, withDirectives } from 'vue'
import { vLoading } from 'vue-knack'

const cases = [false, true].flatMap(fullscreen => [false, true].map(block => ({ fullscreen, block })))

test.each(cases)('a unit test with no attachTo sees the mask come and go: %o', async (options) => {
  const wrapper = mount({
    props: ['loading'],
    setup: props => () => withDirectives(h('p', 'One'), [[vLoading, { ...options, ...props, lock: true }]]),
  }, { props: { loading: true } })
  const masks = () => (options.fullscreen ? document : wrapper.element).querySelectorAll('[data-knack-loading]').length
  for (const loading of [true, false, true, false]) {
    await wrapper.setProps({ loading })
    await flushPromises()
    expect(masks()).toBe(Number(loading))
  }
  wrapper.unmount()
  expect(document.body.innerHTML).toBe('')
})
