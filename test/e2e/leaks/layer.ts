export default {
  template: '<p><KnackLayer open modal aria-label="Form" class="layer"><button>OK</button></KnackLayer></p>',
}

export const isActive = () => !!document.activeElement.closest('.layer')
