export default {
  template: '<div><p v-loading="{ text: \'Saving\' }"><button>Save</button></p><p v-loading.fullscreen.lock="true" /></div>',
}

export const isActive = () => document.querySelectorAll('[data-knack-loading]').length === 2
