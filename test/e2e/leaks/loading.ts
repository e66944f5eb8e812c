export default {
  template: `<div><p v-loading="{ text: 'Saving' }"><button>Save</button></p>
    <p v-loading.fullscreen.lock="true" /></div>`,
}

export const isActive = root =>
  !!root.querySelector('[data-knack-loading]') && !!document.querySelector('[data-knack-loading=fullscreen]')
