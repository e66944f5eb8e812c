import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf, rectOf, styleOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { isTopBox } from './area'

/** How many of a holder's descendants are watched for a move. */
const WITNESSES = 300

/** An animation outlasts Vue's rewriting of `style`, and masks that share a holder each have their own. */
export function restyle(el: Element, styles: PropertyIndexedKeyframes): Stop {
  const animation = el.animate?.(styles, { fill: 'forwards' })
  animation?.persist?.()
  return () => animation?.cancel()
}

function witnessesOf(parent: Element): Element[] {
  const witnesses = [parent, parent.lastElementChild ?? parent]
  const walker = parent.ownerDocument.createTreeWalker(parent, NodeFilter.SHOW_ELEMENT)
  while (witnesses.length < WITNESSES && walker.nextNode()) witnesses.push(walker.currentNode as Element)
  return witnesses
}

/** The elements that might hold a box's frame, from the box outward. The last one always can. */
export function holdersFor(el: Element): Element[] {
  const line = [el, ...ancestorsOf(el)]
  return line.slice(0, line.findIndex(isTopBox) + 1 || undefined)
}

/**
 * Puts a box's frame in the first candidate that draws it and in which it moves nothing, as it may by `:last-child`.
 * What that needs is taken back by the functions that it adds to `undo`.
 */
export function seatFrame(frame: HTMLElement, el: Element, candidates: Element[], undo: Stop[]): Element | undefined {
  return candidates.find((parent) => {
    stopAll(undo)
    frame.remove()
    const isLast = parent === candidates.at(-1)
    const { position, display } = styleOf(parent)
    if (!isLast && (display === 'contents' || parent.matches('table, thead, tbody, tfoot, tr'))) return false

    const witnesses = isLast ? [] : witnessesOf(parent)
    const layout = (): string =>
      parent.scrollHeight + witnesses.map(rectOf).map(({ x, y, height }) => [x, y, height]).join()
    const before = layout()
    undo.push(restyle(el, { isolation: 'isolate' }))
    // A position that is there already may be another mask's, which can end first.
    const positioned = position === 'static' ? { position: 'relative', inset: 'auto' } : { position }
    if (!isLast) undo.push(restyle(parent, positioned))
    if (parent.matches('ul, ol')) frame.setAttribute('role', 'listitem')
    else frame.removeAttribute('role')
    parent.append(frame)
    return isLast || (hasBox(frame) && layout() === before)
  })
}
