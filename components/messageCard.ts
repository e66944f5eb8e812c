import { getCurrentInstance, h, onErrorCaptured, shallowRef, watch } from 'vue'
import type { Component, VNodeChild } from 'vue'
import { afterLeave } from '../core/dom/afterLeave'
import { scrollIfNeeded } from '../core/dom/scrollIfNeeded'
import { configOf, labelsOf } from '../composables/internal/config'
import type { QueuedItem } from '../composables/message/openMessage'
import { withOutlet } from '../composables/internal/outlets'
import { reportError } from '../composables/internal/owner'
import { adoptContext } from '../composables/internal/vueTree'

const PLACE = 'pointer-events:auto;flex:none;margin:4px 16px;'
const CARD = 'display:flex;gap:10px;align-items:baseline;max-height:80vh;overflow:auto;overflow-wrap:anywhere;'
  + 'padding:var(--knack-message-padding,10px);border:1px solid var(--knack-line,gray);'
  + 'background:var(--knack-surface,Canvas);color:var(--knack-text,CanvasText)'
const LINES = 'white-space:pre-line;'

interface Props {
  item: QueuedItem
  /** It has closed, and is drawn only for its transition. */
  isLeaving: boolean
  whenLeft: (id: number, card: HTMLElement) => void
}

/** One message, in the default markup or in the app's `components.message`. */
export const MessageCard: Component<Props> = {
  compatConfig: { MODE: 3 },
  props: ['item', 'isLeaving', 'whenLeft'],
  setup(props: Props) {
    const instance = getCurrentInstance()!
    const { context = instance.appContext } = props.item
    const isBroken = shallowRef(false)
    const el = shallowRef<HTMLElement>()
    // Messages of several apps share one list.
    adoptContext(instance, withOutlet(context))
    onErrorCaptured((error) => {
      isBroken.value = true
      reportError(instance, error)
      return false
    })

    watch(() => props.isLeaving && el.value, (leaving, _, onCleanup) => {
      if (!leaving) return
      leaving.inert = true
      onCleanup(afterLeave(leaving, () => props.whenLeft(props.item.id, leaving)))
    })

    // Content other than text may open a list, which must hang out of the card.
    watch(() => typeof props.item.message !== 'string' && el.value, (card, _, onCleanup) => {
      if (card) onCleanup(scrollIfNeeded([card]))
    })

    return (): VNodeChild => {
      const { item } = props
      const config = configOf(context)
      const own = !isBroken.value && config.components?.message
      const attributes = { ...item.props, dir: 'auto', ref: el }
      const place = typeof item.message === 'string' ? PLACE + LINES : PLACE
      if (own) return h('div', { ...attributes, style: place }, h(own, { item }))
      const closeLabel = labelsOf(config).close ?? 'Close'
      return h('div', { ...attributes, 'data-card': item.kind, 'style': place + CARD }, [
        h('div', [item.title && h('strong', { style: `${LINES}display:block` }, item.title), h(item.content)]),
        item.count > 1 && h('small', item.count),
        item.showClose && h('button', { 'type': 'button', 'aria-label': closeLabel, 'onClick': item.close }, '×'),
      ])
    }
  },
}
