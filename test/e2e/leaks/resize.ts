export default {
  data: () => ({ height: 0 }),
  // The box grows once it has been measured, so the debounced handler is unmounted with its timer running.
  template: `
    <div v-resize="{ handler() {}, box: 'border-box', debounce: 60000 }">
      <p v-resize="size => height = size.height" :style="{ height: height ? '40px' : '20px' }">{{ height }}</p>
    </div>`,
}

export const isActive = root => root.textContent === '40'
