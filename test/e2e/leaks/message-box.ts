import { showPrompt } from 'vue-knack'

export default {
  template: '<p />',
  mounted() {
    this.controller = new AbortController()
    showPrompt('Name', 'Rename', { signal: this.controller.signal })
  },
  unmounted() {
    this.controller.abort()
  },
}

export const isActive = () => !!document.activeElement.closest('[data-knack-message-box]')
