import { h } from 'vue'
import type { VNode, VNodeChild } from 'vue'
import { drawers, items } from '../composables/message/messageQueue'
import { MessageCard } from './messageCard'

const REGION = 'position:fixed;left:0;right:0;display:flex;flex-wrap:wrap;direction:ltr;pointer-events:none;'
// The basis is 0 on a wide page and the whole width on a narrow one, where the columns then stack instead of
// overlapping. What a short window cannot hold overflows at the oldest end.
const COLUMN = 'flex:1 calc((1000px - 100%)*999);min-width:0;max-height:95vh;display:flex;justify-content:flex-end;'

const EDGES = [
  { name: 'top', align: 'start', direction: 'column' },
  { name: 'bottom', align: 'end', direction: 'column-reverse' },
]
const SIDES = [{ suffix: '-left', align: 'start' }, { suffix: '', align: 'center' }, { suffix: '-right', align: 'end' }]

function drawRegion(edge: typeof EDGES[number]): VNode {
  const style = `${REGION}${edge.name}:var(--knack-message-offset,12px);align-items:${edge.align}`
  return h('div', { 'data-knack-messages': edge.name, style }, SIDES.map((side) => {
    const own = items.value.filter(({ position }) => position === edge.name + side.suffix)
    const cards = own.map(item => h(MessageCard, { key: item.id, item }))
    return h('div', { style: `${COLUMN}flex-direction:${edge.direction};align-items:${side.align}` }, cards)
  }))
}

/** The default markup: a region for each edge of the window that has messages, with a column for each position. */
export function drawMessages(): VNodeChild {
  if (drawers.value > 0) return null
  return EDGES.map(edge => items.value.some(({ position }) => position.startsWith(edge.name)) && drawRegion(edge))
}
