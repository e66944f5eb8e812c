import { getCurrentInstance, h, onErrorCaptured, shallowRef } from 'vue'
import type { Component, VNodeChild } from 'vue'
import { configOf } from '../composables/internal/config'
import type { QueuedItem } from '../composables/message/messageQueue'
import { reportError } from '../composables/internal/owner'
import { adoptContext } from '../composables/internal/vueTree'

const PLACE = 'pointer-events:auto;flex:none;margin:4px 16px;'
const CARD = 'display:flex;gap:10px;align-items:baseline;max-height:80vh;overflow:auto;overflow-wrap:anywhere;'
  + 'padding:var(--knack-message-padding,10px);border:1px solid var(--knack-line,gray);'
  + 'background:var(--knack-surface,Canvas);color:var(--knack-text,CanvasText)'

/** One message, in the default markup or in the app's `components.message`. */
export const MessageCard: Component<{ item: QueuedItem }> = {
  compatConfig: { MODE: 3 },
  props: ['item'],
  setup(props: { item: QueuedItem }) {
    const instance = getCurrentInstance()!
    const { context = instance.appContext } = props.item
    const isBroken = shallowRef(false)
    // Messages of several apps share one list.
    adoptContext(instance, context)
    onErrorCaptured((error) => {
      isBroken.value = true
      reportError(instance, error)
      return false
    })

    return (): VNodeChild => {
      const { item } = props
      const { components, labels } = configOf(context)
      const own = !isBroken.value && components?.message
      const attributes = { ...item.props, dir: 'auto' }
      if (own) return h('div', { ...attributes, style: PLACE }, h(own, { item }))
      const closeLabel = labels?.close ?? 'Close'
      return h('div', { ...attributes, 'data-card': item.kind, 'style': PLACE + CARD }, [
        h('div', [item.title && h('strong', { style: 'display:block' }, item.title), h(item.content)]),
        item.count > 1 && h('small', item.count),
        item.showClose && h('button', { 'type': 'button', 'aria-label': closeLabel, 'onClick': item.close }, '×'),
      ])
    }
  },
}
