// Every browser project runs this file. An alias that misses would test the wrong version in silence.
import * as VueUse from '@vueuse/core'
import { ElButton } from 'element-plus'
import { expect, inject, test } from 'vitest'
import * as Vue from 'vue'
import { render } from './support/render.ts'

declare module 'vitest' {
  interface ProvidedContext { versions: { vue: string, vueUse: string, isCompat?: boolean } }
}

const { h, nextTick, ref, version } = Vue
const expected = inject('versions')

// Test Utils and Element Plus are written for Vue 3 alone.
if (expected.isCompat) Reflect.get(Vue, 'configureCompat')({ MODE: 3 })

test(`Vue ${expected.vue} runs, for Test Utils, Element Plus and VueUse too`, async () => {
  const disabled = ref(false)
  const wrapper = render({
    setup() {
      const isMounted = VueUse.useMounted()
      return () => h(ElButton, { disabled: disabled.value }, () => `mounted: ${isMounted.value}`)
    },
  })
  disabled.value = true
  await nextTick()

  expect(version.slice(0, expected.vue.length)).toBe(expected.vue)
  expect(wrapper.vm.$.appContext.app.version).toBe(version)
  // On a second copy of Vue, neither library would follow this one's state.
  expect(wrapper.text()).toBe('mounted: true')
  expect(wrapper.classes()).toContain('is-disabled')
})

test(`VueUse ${expected.vueUse} runs`, () => {
  // It exports no version, but 15 dropped this function.
  expect('templateRef' in VueUse ? '14' : '15').toBe(expected.vueUse)
})
