import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { OPPOSITE, pageOf, visibleSize } from '../dom/scrollers'
import { subscribe } from '../dom/subscribers'
import type { Subscribers } from '../dom/subscribers'
import { lengthOf, windowOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import type { Wire } from './strategy'

/** One native observer serves all wires that lie on the same line. */
interface Line {
  root: Element | Document
  rootMargin: string
  subscribers: Subscribers<() => void>
  observer: IntersectionObserver
}

/** Beyond any real page, and within every engine's limit on lengths. */
export const FAR = 5e6

let lines: Line[] = []

/** Stretches an observer's root to a half-plane, so that nothing but the line decides. */
function marginFor({ edge, distance }: Wire, { scroller, side }: AffixLayout): string {
  const atSide = Math.round(edge === 'leading' ? FAR : -distance)
  const opposite = Math.round(edge === 'leading' ? distance - visibleSize(scroller, true) : FAR)
  return side === 'top' ? `${atSide}px ${FAR}px ${opposite}px` : `${opposite}px ${FAR}px ${atSide}px`
}

function addLine(win: typeof globalThis, root: Element | Document, rootMargin: string): Line {
  const subscribers: Line['subscribers'] = new Map()
  const observer = new win.IntersectionObserver((entries) => {
    for (const { target } of entries) subscribers.get(target)?.forEach(listener => listener())
  }, { root, rootMargin })
  const line = { root, rootMargin, subscribers, observer }
  lines.push(line)
  return line
}

function lay(wire: Wire, layout: AffixLayout, onCross: () => void): Stop {
  const { el } = wire
  // The DOMs that unit tests run in may have none.
  if (!windowOf(el).IntersectionObserver) return () => {}
  // The document, not the default root: that one would be the top window's, and ignores margins in foreign frames.
  const root = layout.scroller === pageOf(el) ? el.ownerDocument : layout.scroller
  const rootMargin = marginFor(wire, layout)
  const line = lines.find(other => other.root === root && other.rootMargin === rootMargin)
    ?? addLine(windowOf(el), root, rootMargin)
  // A listener of its own: two wires may share an element, a line and a callback.
  const unsubscribe = subscribe(line.subscribers, line.observer, el, () => onCross())
  return () => {
    unsubscribe()
    lines = lines.filter(other => other.subscribers.size > 0)
  }
}

/** Calls back at first, then whenever the wire is crossed, with no script run in between. */
export function tripwire(wire: Wire, layout: AffixLayout, onCross: () => void): Stop {
  const { side, scroller } = layout
  const isLeading = wire.edge === 'leading'
  const padding = scroller === pageOf(scroller) ? 0 : lengthOf(scroller, `padding-${isLeading ? OPPOSITE[side] : side}`)
  // WebKit counts the margins from inside a scroller's padding, and the others from outside it.
  const distances = new Set([wire.distance, wire.distance + (isLeading ? padding : -padding)])
  const stops = [...distances].map(distance => lay({ ...wire, distance }, layout, onCross))
  return () => stopAll(stops)
}
