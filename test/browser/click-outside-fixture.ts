import { vi } from 'vitest'
import { reactive, ref, toRefs } from 'vue'
import { useClickOutside } from 'vue-knack'
import { formsToTest, render } from '../support'

export const forms = formsToTest('composable', 'directive')

/** A panel and a page around it. `state` is live: `shown`, `there`, `active`, `handler` and `options`. */
export function mountPanel(
  form, { inside = '', outside = '', options = {}, data = {}, components = {}, ...mounting } = {},
) {
  const handler = vi.fn()
  const state = reactive({ shown: true, there: true, active: true, flag: true, handler, options, ...data })
  const Panel = {
    components,
    template: `<div v-if="there" v-show="shown" id="panel" ref="panel" style="width: 300px; padding: 10px"
      ${form === 'directive' ? 'v-clickoutside="{ handler, ...options }"' : ''}><p id="in">Inside</p>${inside}</div>`,
    setup() {
      const panel = ref()
      if (form === 'composable') useClickOutside(panel, event => state.handler(event), () => state.options)
      return { panel, ...toRefs(state) }
    },
  }
  const wrapper = render({
    components: { Panel },
    template: `<div style="user-select: none"><p id="out">Outside</p>${outside}<KeepAlive>
      <Panel v-if="active" /></KeepAlive></div>`,
    setup: () => toRefs(state),
  }, mounting)
  return { handler, state, wrapper }
}
