import { listen, stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { windowOf } from '../dom/tree'
import type { AffixLayout } from './layout'
import { isTransformed } from './ownTransform'
import { farLineOf } from './scrollThrough'
import type { Placement, Strategy, Wire } from './strategy'
import { tripwire } from './tripwire'

export interface Alarms {
  /** Listens for what a placement asks for, and no more. */
  arm: (placement: Placement) => void
  stop: Stop
}

/** Calls `onMove` whenever a bar may have to be placed again: by wires where those do, else at each scroll. */
export function createAlarms(el: HTMLElement, layout: AffixLayout, strategy: Strategy, onMove: () => void): Alarms {
  const armed = new Map<Wire, Stop>()
  const following: Stop[] = []
  const slides = farLineOf(layout) !== layout.offset

  function setWires(wires: Wire[]): void {
    for (const [wire, stop] of armed) {
      if (wires.includes(wire)) continue
      armed.delete(wire)
      stop()
    }
    for (const wire of wires) if (!armed.has(wire)) armed.set(wire, tripwire(wire, layout, onMove))
  }

  function follow(): void {
    for (const box of [windowOf(el), ...layout.ancestors]) following.push(listen(box, 'scroll', onMove))
  }

  return {
    arm({ wires = strategy.wires, mustFollow }) {
      setWires(wires)
      // Wires see a bar where its transform puts it.
      if (!mustFollow && !slides && !layout.isScaled && !isTransformed(el)) stopAll(following)
      else if (following.length === 0) follow()
    },
    stop() {
      stopAll(following)
      setWires([])
    },
  }
}
