import { h, shallowRef, triggerRef } from 'vue'
import type { Component, VNode, VNodeChild } from 'vue'
import { drawers, items } from '../composables/message/messageQueue'
import type { QueuedItem } from '../composables/message/openMessage'
import { MessageColumn } from './messageColumn'

const REGION = 'position:fixed;left:0;right:0;display:flex;flex-wrap:wrap;direction:ltr;pointer-events:none;'
// The basis is 0 on a wide page and the whole width on a narrow one, where the columns then stack instead of
// overlapping.
const COLUMN = 'flex:1 calc((1000px - 100%)*999);min-width:0;max-height:95vh;display:flex;justify-content:flex-end;'

const EDGES = [
  { name: 'top', align: 'start', direction: 'column' },
  { name: 'bottom', align: 'end', direction: 'column-reverse' },
]
const SIDES = [{ suffix: '-left', align: 'start' }, { suffix: '', align: 'center' }, { suffix: '-right', align: 'end' }]

function drawRegion(edge: typeof EDGES[number], drawn: QueuedItem[], whenLeft: (id: number) => void): VNode {
  const style = `${REGION}${edge.name}:var(--knack-message-offset,12px);align-items:${edge.align}`
  return h('div', { 'data-knack-messages': edge.name, style }, SIDES.map(side => h(MessageColumn, {
    drawn: drawn.filter(({ position }) => position === edge.name + side.suffix),
    open: items.value,
    whenLeft,
    style: `${COLUMN}flex-direction:${edge.direction};align-items:${side.align}`,
  })))
}

/** The default markup: a region for each edge of the window that has messages, with a column for each position. */
export const MessageList: Component = {
  compatConfig: { MODE: 3 },
  setup() {
    /** By id, oldest first: the open messages, and those that are leaving. */
    const cards = shallowRef(new Map<number, QueuedItem>())

    function whenLeft(id: number): void {
      cards.value.delete(id)
      triggerRef(cards)
    }

    return (): VNodeChild => {
      if (drawers.value > 0) cards.value.clear()
      else for (const item of items.value) cards.value.set(item.id, item)
      const drawn = [...cards.value.values()]
      const isUsed = (edge: string): boolean => drawn.some(({ position }) => position.startsWith(edge))
      return EDGES.map(edge => isUsed(edge.name) && drawRegion(edge, drawn, whenLeft))
    }
  },
}
