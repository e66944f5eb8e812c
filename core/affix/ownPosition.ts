// What a bar's own `position` means for the way that it is held.

import type { Styles } from '../dom/overrideStyle'
import { styleOf } from '../dom/tree'

/** The styles that bring a bar to its own place, where the user's CSS pins it as well. */
export function unpinned(el: Element): Styles {
  const { position } = styleOf(el)
  if (position === 'fixed') return { position: 'static' }
  return position === 'sticky' ? { top: 'auto', bottom: 'auto' } : {}
}

/** Whether a bar stands apart from its place in the flow, to which sticky would bring it back. */
export function isDisplaced(el: Element): boolean {
  const { position, top, left } = styleOf(el)
  return position === 'absolute' || (position === 'relative' && !!(parseFloat(top) || parseFloat(left)))
}

/** The `position` under which a bar can be shifted, and still takes the room that it does now. */
export function shiftablePosition(el: Element): string {
  const { position, left, right } = styleOf(el)
  const isFrozenSideways = position === 'sticky' && (left !== 'auto' || right !== 'auto')
  return position === 'absolute' || isFrozenSideways ? position : 'relative'
}
