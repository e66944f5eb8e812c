import { h, onBeforeUnmount, onMounted, onUpdated, shallowRef } from 'vue'
import type { Component, VNode, VNodeChild } from 'vue'
import type { QueuedItem } from '../composables/message/openMessage'
import { styleOf } from '../core/dom/tree'
import { scrollIfCrowded } from '../core/message/scrollIfCrowded'
import type { Crowd } from '../core/message/scrollIfCrowded'
import { MessageCard } from './messageCard'

interface Props {
  /** Oldest first: the open messages, and those that are leaving. */
  drawn: QueuedItem[]
  open: QueuedItem[]
  whenLeft: (id: number) => void
}

function roomOf(card: HTMLElement): string {
  const { marginTop, marginBottom } = styleOf(card)
  return `calc(${card.offsetHeight}px + ${marginTop} + ${marginBottom})`
}

/** The messages of one position. */
export const MessageColumn: Component<Props> = {
  compatConfig: { MODE: 3 },
  props: ['drawn', 'open', 'whenLeft'],
  setup(props: Props) {
    const el = shallowRef<HTMLElement>()
    /** By id, the heights of messages that have left, kept so that a later one stays under the pointer. */
    const gaps = shallowRef(new Map<number, string>())
    let crowd: Crowd | undefined

    function whenLeft(id: number, card: HTMLElement): void {
      const hovered = el.value?.querySelector(':scope > :hover:not([data-leaving])')
      const wouldMove = hovered && card.compareDocumentPosition(hovered) & Node.DOCUMENT_POSITION_FOLLOWING
      if (wouldMove) gaps.value.set(id, roomOf(card))
      props.whenLeft(id)
    }

    function closeGaps(): void {
      if (gaps.value.size > 0) gaps.value = new Map()
    }

    function drawPlace(id: number): VNode {
      const item = props.drawn.find(each => each.id === id)
      if (!item) return h('div', { key: -id, style: { flex: 'none', height: gaps.value.get(id) } })
      return h(MessageCard, { key: id, item, isLeaving: !props.open.includes(item), whenLeft })
    }

    onMounted(() => {
      crowd = el.value && scrollIfCrowded(el.value)
    })
    onUpdated(() => {
      // An element that is removed does not say that the pointer has left it.
      if (gaps.value.size > 0 && !el.value?.querySelector(':scope > :hover')) closeGaps()
      crowd?.update()
    })
    onBeforeUnmount(() => crowd?.stop())

    return (): VNodeChild => {
      const ids = new Set([...gaps.value.keys(), ...props.drawn.map(({ id }) => id)])
      return h('div', { ref: el, onPointerleave: closeGaps }, [...ids].sort((a, b) => a - b).map(drawPlace))
    }
  },
}
