import { isVertical, rangeOf, scrollOffset, signOf, visibleSize } from '../dom/scrollers'
import type { Reach } from './demand'
import { gapOf } from './edge'
import type { Edge } from './edge'
import { gapToLastSlide } from './snap'

/** Where a list stands in its scroller. */
export interface Position {
  gap: number
  /** Grows as the scroller moves towards the edge. */
  progress: number
  range: number
  view: number
}

/** For fractional sizes and zoom, where the end is never quite reached. */
const SLACK = 1.5

export function positionOf(edge: Edge): Position {
  const { list, scroller, side, snaps } = edge
  const vertical = isVertical(side)
  return {
    gap: Math.min(gapOf(edge), snaps ? gapToLastSlide(list, scroller, side) : Infinity),
    progress: -scrollOffset(scroller, vertical) * signOf(side),
    range: rangeOf(scroller, vertical),
    view: visibleSize(scroller, vertical),
  }
}

export function reachOf({ gap, view }: Position, distance: number): Reach {
  if (gap > distance + SLACK) return 'far'
  return gap < -view - SLACK ? 'passed' : 'near'
}

/**
 * Which way the user has scrolled, if at all. Scroll anchoring moves the scroller and not the list's end, and clamping
 * moves the end by no more than the content has shrunk.
 */
export function scrollBetween(before: Position, now: Position): 'approach' | 'withdraw' | undefined {
  const moved = now.progress - before.progress
  const closed = before.gap - now.gap
  const grown = now.range - before.range
  if (moved > 0 && closed > Math.max(-grown, 0) + (grown ? SLACK : 0)) return 'approach'
  if (moved < 0 && grown === 0) return 'withdraw'
}

/** Whether the browser has scrolled along with new rows to hold a footer still, so that none would fill the view. */
export function wasCarried(before: Position, now: Position): boolean {
  const grown = now.range - before.range
  // No browser does so from the very start.
  if (before.progress === 0) return false
  return grown > SLACK && now.progress - before.progress > SLACK && now.gap < before.gap + SLACK
}
