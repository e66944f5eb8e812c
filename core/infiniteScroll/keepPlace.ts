import { isVertical, scrollGap, scrollOffset } from '../dom/scrollers'
import { lengthOf } from '../dom/tree'
import { gapOf, otherEdge, scrollAway } from './edge'
import type { Edge } from './edge'
import { holdAgainstRows, holdAgainstSizes, noteRow } from './holdRow'
import type { Restore } from './holdRow'
import { isInSight } from './sight'

/**
 * What the reader is kept at. The origin is the end that does not load: a feed's first row, or a chat's newest.
 * - `unopened`: nothing yet. A chat goes to its origin, unless someone has scrolled it.
 * - `returning`: the origin, wherever the list is scrolled now.
 */
type Hold = 'unopened' | 'returning' | 'origin' | 'row'

export interface Circumstances {
  /** The user has scrolled towards the end that loads. */
  hasApproached: boolean
  hasResized: boolean
  /** How far the scroller has moved towards that end, whoever moved it. */
  moved: number
  /** It had nowhere to scroll before, so the browser has had no place to keep. */
  wasShort: boolean
  /** How much further it can scroll than before. */
  grown: number
  /** A load has been started, and its rows have yet to come. */
  expectsRows: boolean
  /** The other end loads too, so there is no newest row. */
  isEndless: boolean
}

export interface PlaceKeeper {
  /** Whether it has to hear of each change of size at once. */
  isActive: (edge: Edge) => boolean
  /** Puts the reader back after a change, and notes where they are now. */
  keep: (edge: Edge, circumstances: Circumstances) => void
  /** The user is about to scroll away, which a scroll of ours would cancel. `onEnd` asks to be kept again. */
  giveWay: (onEnd: () => void) => void
  /** Drops what was noted, and starts again from the origin if told to. */
  forget: (hold?: 'unopened' | 'returning') => void
}

/** How near the origin counts as being at it, in pixels. */
const NEAR = 2

/** Milliseconds from a key or a turn of the wheel to the first scroll of its animation, at the most. */
const SETTING_OFF = 250

function gapToOrigin(edge: Edge): number {
  const origin = otherEdge(edge)
  const { list, scroller, side } = origin
  if (list === scroller) return gapOf(origin)
  return gapOf(origin) + lengthOf(scroller, `scroll-padding-${side}`) + lengthOf(list, `scroll-margin-${side}`)
}

/** A slow scroll starts with single pixels. Clamping moves that way only as the content shrinks. */
function hasScrolledOff({ hasApproached, moved, grown, wasShort }: Circumstances): boolean {
  return hasApproached || (moved >= 1 && grown >= 0) || (wasShort && moved !== 0)
}

/** Keeps the reader's place while rows come and change size, in browsers with scroll anchoring and without. */
export function createPlaceKeeper(): PlaceKeeper {
  const holdsRow = (edge: Edge): boolean => edge.isStart || !globalThis.CSS?.supports?.('overflow-anchor', 'auto')
  let hold: Hold = 'unopened'
  let restoreRow: Restore | undefined
  /** Rows that unfold push in many steps, whose roundings would add up. */
  let owed = 0
  /** How much shows beyond the origin, such as a chat's input, while the scroller is at its very end. */
  let beyond = 0
  /** Tells the user's scroll from the browser's anchoring, as old rows are dropped for new ones. */
  let hasRowStayed: (() => boolean) | undefined
  let lastGap = NaN
  let wayTimer: ReturnType<typeof setTimeout> | undefined
  /** The origin has moved on while the user was given way. */
  let isBehind = false

  function goToOrigin(edge: Edge): void {
    scrollAway(edge, Math.max(gapToOrigin(edge) + beyond, 0))
  }

  function open(edge: Edge): void {
    const isScrolled = scrollOffset(edge.scroller, isVertical(edge.side)) !== 0
    const returns = hold === 'returning' || (edge.isStart && !isScrolled)
    // A list in another tab must not scroll the page.
    if (returns && edge.list !== edge.scroller && !isInSight(edge)) return
    beyond = 0
    hold = returns ? 'origin' : 'row'
    if (returns) goToOrigin(edge)
  }

  function nextHold(edge: Edge, circumstances: Circumstances, isLeaving: boolean): Hold {
    const { isEndless, grown, expectsRows } = circumstances
    if (!edge.isStart) return isLeaving ? 'row' : hold
    if (isEndless) return scrollGap(edge.scroller, edge.side) > 1 ? 'row' : hold
    const gap = gapToOrigin(edge)
    const closed = lastGap - gap
    lastGap = gap
    const isSettingOff = isLeaving || (hold === 'row' && closed === 0)
    if (isSettingOff && gap >= 1) return 'row'
    // A reader who scrolls to the end of a growing answer reaches it as it was a frame ago.
    const lag = closed > NEAR && !expectsRows ? Math.max(grown, 0) : 0
    return gap <= NEAR + lag ? 'origin' : 'row'
  }

  function note(edge: Edge, expectsRows: boolean): void {
    hasRowStayed = hold === 'origin' && edge.isStart ? noteRow(edge) : undefined
    if (hold === 'origin') {
      const isAtVeryEnd = edge.isStart && scrollGap(edge.scroller, otherEdge(edge).side) <= NEAR
      beyond = isAtVeryEnd ? Math.max(-gapToOrigin(edge), 0) : 0
    }
    else if (edge.isStart && expectsRows) restoreRow = holdAgainstRows(edge, owed)
    else if (holdsRow(edge)) restoreRow = holdAgainstSizes(edge.isStart ? edge : otherEdge(edge), owed)
  }

  return {
    isActive: edge => hold === 'origin' || holdsRow(edge),
    keep(edge, circumstances) {
      const { hasApproached, hasResized, moved, expectsRows } = circumstances
      const isLeaving = edge.isStart ? hasScrolledOff(circumstances) && !hasRowStayed?.() : hasApproached
      if (hold === 'unopened' || hold === 'returning') open(edge)
      else if (hold === 'row') owed = restoreRow?.() ?? 0
      else if ((hasResized || isBehind || (edge.isStart && moved > 0)) && !isLeaving) {
        isBehind = wayTimer !== undefined
        if (isBehind) return
        goToOrigin(edge)
      }
      isBehind = false
      restoreRow = undefined
      if (hold === 'unopened' || hold === 'returning') return
      const wasAway = hold === 'row'
      hold = nextHold(edge, circumstances, isLeaving)
      if (wasAway && hold === 'origin' && hasResized) goToOrigin(edge)
      note(edge, expectsRows)
    },
    giveWay(onEnd) {
      if (hold !== 'origin' || wayTimer !== undefined) return
      wayTimer = setTimeout(() => {
        wayTimer = undefined
        onEnd()
      }, SETTING_OFF)
    },
    forget(next) {
      clearTimeout(wayTimer)
      wayTimer = undefined
      restoreRow = undefined
      lastGap = NaN
      if (next && hold !== 'returning') hold = next
    },
  }
}
