import { ref } from 'vue'
import { useLayer } from 'vue-knack'

/** A native `<dialog>` as a modal layer. */
export const OwnDialog = {
  props: ['open'],
  emits: ['update:open', 'dismiss'],
  template: '<dialog ref="el"><slot /></dialog>',
  setup(props, { emit }) {
    const el = ref()
    useLayer(el, {
      open: () => props.open,
      modal: true,
      onDismiss(reason) {
        emit('dismiss', reason)
        emit('update:open', false)
      },
    })
    return { el }
  },
}
