import { showMessage, showNotification, useMessages } from 'vue-knack'

let open = 0

export default {
  template: '<p>{{ messages.length }}</p>',
  setup: () => useMessages({ draw: false }),
  mounted() {
    this.handle = (open++ % 2 ? showMessage : showNotification)({ message: 'Saved', duration: 0, showClose: true })
  },
  unmounted() {
    this.handle.close()
  },
}

export const isActive = root => root.textContent !== '0' && !!document.querySelector('[data-knack-message]')
