import { useZIndex } from 'vue-knack'

export default {
  setup: () => useZIndex(),
  template: '<div :style="{ zIndex }" @click="bringToFront" />',
}

export const use = root => root.click()
export const isActive = root => root.style.zIndex >= 2000
