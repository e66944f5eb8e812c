// Bars with `stack` share their edge of a scroller, in the order of the document.

import type { Stop } from '../dom/listen'
import { signOf } from '../dom/scrollers'
import { ancestorsOf, rectOf } from '../dom/tree'
import type { AffixLayout } from './layout'

interface Member {
  el: Element
  /** As measured at the bar's own offset. */
  layout: AffixLayout
  left: number
  right: number
  /** The line that it was last given. */
  line: number
  /** Its target has taken it away. */
  isGone: boolean
  update: () => void
}

export interface Seat {
  /** Where the bar is pinned, below those before it. */
  line: number
  /** How many those are. */
  depth: number
}

export interface Stacker {
  /** Takes a place, or keeps it with new measurements. */
  join: (layout: AffixLayout) => Seat
  setGone: (isGone: boolean) => void
  leave: Stop
}

const stacks = new WeakMap<Element, Set<Member>>()

/** Whether one bar is still pinned when another comes to the same part of the same edge. */
function isInWayOf(bar: Member, other: Member): boolean {
  const { side, target } = bar.layout
  return !bar.isGone && side === other.layout.side && (!target || ancestorsOf(other.el).includes(target))
    && bar.left < other.right - 1 && other.left < bar.right - 1
}

function seatsIn(stack: Set<Member>): Map<Member, Seat> {
  const inDocument = [...stack]
    .sort((a, b) => a.el.compareDocumentPosition(b.el) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1)
  const atSide = (sign: number): Member[] => inDocument.filter(({ layout }) => signOf(layout.side) === sign)
  const seats = new Map<Member, Seat>()
  for (const member of [...atSide(1), ...atSide(-1).reverse()]) {
    const { offset } = member.layout
    const ends = [...seats].filter(([bar]) => isInWayOf(bar, member))
      .map(([{ layout }, { line }]) => line + layout.height + Math.max(offset - layout.offset, 0))
    seats.set(member, { line: Math.max(offset, ...ends), depth: ends.length })
  }
  return seats
}

const outdated = new Set<Set<Member>>()

/** Has each bar whose line has moved measure again. */
function restackSoon(stack: Set<Member>): void {
  if (outdated.has(stack)) return
  outdated.add(stack)
  queueMicrotask(() => {
    outdated.delete(stack)
    for (const [member, { line }] of seatsIn(stack)) if (Math.abs(line - member.line) > 0.1) member.update()
  })
}

export function createStacker(el: Element, update: () => void): Stacker {
  let seated: { stack: Set<Member>, member: Member } | undefined

  function leave(): void {
    if (!seated) return
    seated.stack.delete(seated.member)
    restackSoon(seated.stack)
    seated = undefined
  }

  return {
    join(layout) {
      const isGone = !!seated?.member.isGone
      leave()
      const stack = stacks.get(layout.scroller) ?? new Set()
      const { left, right } = rectOf(el)
      const member = { el, layout, left, right, line: layout.offset, isGone, update }
      stacks.set(layout.scroller, stack.add(member))
      seated = { stack, member }
      const seat = seatsIn(stack).get(member)!
      member.line = seat.line
      restackSoon(stack)
      return seat
    },
    setGone(isGone) {
      if (!seated || seated.member.isGone === isGone) return
      seated.member.isGone = isGone
      restackSoon(seated.stack)
    },
    leave,
  }
}
