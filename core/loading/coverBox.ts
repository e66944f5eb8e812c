import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { rectOf, styleOf } from '../dom/tree'
import { boxOf, hasBox } from '../dom/visibility'
import { withRollback } from '../dom/withRollback'
import { areaOf, clippersOf, fits, isEmpty, viewThrough, withRoomFor } from './area'
import type { Size } from './area'
import { fill, fitInside, fitOver, keepInView, POINTER, zIndexOver } from './fitFrame'
import type { Parts } from './fitFrame'
import { followBox } from './followBox'
import { holdersFor, restyle, seatFrame } from './seatFrame'

const HIGHEST = 2147483647

/**
 * Keeps a mask over the visible part of a box, and its indicator whole. Where the box cannot hold the frame, or would
 * cut the indicator off, the nearest ancestor that can holds it, and the frame is laid over the box.
 */
export function coverBox(el: Element, parts: Parts, inBody?: boolean): Stop {
  const { frame, indicator } = parts
  const whileSeated: Stop[] = []
  const whileSpilling: Stop[] = []
  let holder: Element | undefined
  /** The outermost box that shows all of the element, but would cut off the indicator. */
  let cramping: Element | undefined
  let needed: Size = { width: 0, height: 0 }
  /** The element's sizes, when the frame was last fitted inside it. */
  let fitted: string | undefined

  function seat(): void {
    const all = holdersFor(el)
    const first = inBody ? Infinity : all.findIndex(box => box === cramping) + 1
    fill(parts)
    fitted = undefined
    frame.style.overflow = 'clip'
    holder = seatFrame(frame, el, all.slice(Math.min(first, all.length - 1)), whileSeated)
    frame.style.borderRadius = styleOf(el).borderRadius
  }

  /** An indicator that is larger than its box lies over the neighbours, on a ground of its own. */
  function setSpilling(isSpilling: boolean): void {
    frame.style.overflow = isSpilling ? 'visible' : 'clip'
    // The corners of a turning spinner would give a panel a scrollbar.
    Object.assign(indicator.style, { background: isSpilling ? 'inherit' : '', overflow: isSpilling ? 'clip' : '' })
    if (!isSpilling) stopAll(whileSpilling)
    else if (holder === el && styleOf(el).zIndex === 'auto') whileSpilling.push(restyle(el, { zIndex: 1 }))
  }

  function fit(parent: Element, clippers: Element[]): void {
    const area = areaOf(el, frame)
    const size = rectOf(indicator)
    const view = viewThrough(clippers.slice(clippers.indexOf(cramping ?? el) + 1), el)
    const sizes = (): string => [el.clientWidth, el.clientHeight, el.scrollWidth, el.scrollHeight].join()
    if (parent !== el || isEmpty(rectOf(el)) || el.getClientRects().length > 1) {
      fitOver(parts, parent, isEmpty(area) ? withRoomFor(size, area, view) : area)
      fitted = undefined
    }
    else if (fitted !== sizes()) {
      fitInside(parts, el)
      fitted = sizes()
    }
    const isSpilling = !fits(rectOf(indicator), area)
    frame.style.zIndex = String(parent === el ? HIGHEST : zIndexOver(el, parent) || Number(isSpilling))
    // The room that an empty box is lent belongs to its neighbours.
    frame.style.pointerEvents = isEmpty(area) ? 'none' : `var(${POINTER})`
    keepInView(parts, parent, view)
    setSpilling(isSpilling)
  }

  function findCramping(clippers: Element[]): Element | undefined {
    // Outside the box the indicator may inherit another size, and would then go back and forth.
    if (!cramping) needed = rectOf(indicator)
    const area = areaOf(el, frame)
    return clippers.filter(box => fits(area, rectOf(box)) && !fits(needed, rectOf(box))).at(-1)
  }

  function place(hasChanged: boolean): void {
    if (!hasBox(boxOf(el))) {
      holder = undefined
      if (frame.parentNode !== el) el.append(frame)
      return
    }
    if (hasChanged) fitted = undefined
    // Vue drops the frame when it sets the holder's text.
    if (frame.parentNode !== holder) seat()
    const clippers = clippersOf(el)
    if (holder) fit(holder, clippers)
    const found = findCramping(clippers)
    if (found === cramping) return
    cramping = found
    seat()
    if (holder) fit(holder, clippers)
  }

  return withRollback((stops) => {
    stops.push(() => stopAll(whileSpilling), () => stopAll(whileSeated), () => frame.remove())
    stops.unshift(followBox(el, (hasChanged) => {
      place(hasChanged)
      return fitted === undefined ? 'over' : 'carried'
    }))
  })
}
