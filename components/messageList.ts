import { h } from 'vue'
import type { VNodeChild } from 'vue'
import { drawers, items } from '../composables/message/messageQueue'
import { MessageCard } from './messageCard'

const REGION = 'position:fixed;left:0;right:0;display:flex;flex-wrap:wrap;direction:ltr;pointer-events:none;'
// The basis is 0 on a wide page and the whole width on a narrow one, where the columns then stack instead of overlapping.
// What a short window cannot hold overflows at the oldest end.
const COLUMN = 'flex:1 calc((1000px - 100%)*999);min-width:0;max-height:95vh;display:flex;justify-content:flex-end;'

/** The default markup: a region for each edge of the window that has messages, with a column for each position. */
export function drawMessages(): VNodeChild {
  return ['top', 'bottom'].map((edge, isBottom) => !drawers.value && items.value.some(({ position }) => position.startsWith(edge)) && h(
    'div',
    { 'data-knack-messages': edge, 'style': `${REGION}${edge}:var(--knack-message-offset,12px);align-items:${isBottom ? 'end' : 'start'}` },
    ['-left', '', '-right'].map((side, index) => h(
      'div',
      { style: `${COLUMN}flex-direction:column${isBottom ? '-reverse' : ''};align-items:${['start', 'center', 'end'][index]}` },
      items.value.filter(({ position }) => position === edge + side).map(item => h(MessageCard, { key: item.id, item })),
    )),
  ))
}
