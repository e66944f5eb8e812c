import { h } from 'vue'
import { KnackLayer, KnackPopper } from 'vue-knack'
import '../../src/style.css'

export {
  showMessage, useSelect, useTable, vAffix, vClickoutside, vInfiniteScroll, vLoading, vResize,
} from 'vue-knack'

export const MASK = '[data-knack-loading]'

export const Modal = ({ open }, { slots }) => h(KnackLayer, { open, 'modal': true, 'aria-label': 'Edit' }, slots)
Modal.props = ['open']

export function withTooltip(text, attributes) {
  return h(KnackPopper, { trigger: 'hover' }, { reference: () => h('button', attributes, '?'), default: () => text })
}
