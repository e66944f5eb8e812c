import { mount, type ComponentMountingOptions, type VueWrapper } from '@vue/test-utils'
import type { Component } from 'vue'
import Knack from 'vue-knack'

const mounted = new Set<VueWrapper>()

/** Mounts in the page, with the plugin. To give the plugin options, pass `global: { plugins: [[Knack, options]] }`. */
export function render(component: Component, options: ComponentMountingOptions<Component> = {}) {
  const { plugins = [], stubs, ...global } = options.global ?? {}
  const wrapper = mount(component, {
    attachTo: document.body,
    ...options,
    global: {
      ...global,
      plugins: plugins.flat().includes(Knack) ? plugins : [Knack, ...plugins],
      stubs: { 'transition': false, 'transition-group': false, ...stubs },
    },
  })
  mounted.add(wrapper)
  wrapper.vm.$.appContext.app.onUnmount(() => mounted.delete(wrapper))
  return wrapper
}

export function unmountAll() {
  for (const wrapper of mounted) {
    mounted.delete(wrapper)
    wrapper.unmount()
  }
}
