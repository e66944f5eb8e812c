import { autoUpdate } from '@floating-ui/dom'
import type { Coords, VirtualElement } from '@floating-ui/dom'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import { isDisplayed } from '../dom/visibility'
import { createArrow } from './arrow'
import type { Arrow } from './arrow'
import { createFitter } from './fit'
import { locate } from './locate'
import type { PopperPlacement, Settings } from './locate'
import { popupStyles, sizeOutsideBox, snapToPixels } from './styles'
import { raise } from '../dom/topLayer'
import { canBeClipped } from './canBeClipped'
import { watchBoxes } from './watchBoxes'
import type { BoxWatcher } from './watchBoxes'

/**
 * - `idle`: the popup is closed or not displayed.
 * - `adrift`: the anchor is missing or not displayed.
 * - `clipped`: the anchor is scrolled out of its box.
 */
export type Status = 'idle' | 'adrift' | 'clipped' | 'placed'

export const lacksAnchor = (status: Status): boolean => status === 'adrift' || status === 'clipped'
export const isFollowing = (status: Status): boolean => status === 'placed' || status === 'clipped'

export interface PopperHandlers {
  onStatus: (status: Status, placement?: PopperPlacement) => void
  /** Placing has failed where no caller could catch it: in an observer, a listener or a promise. */
  onError: (error: unknown) => void
}

export interface Popper {
  /** Follows an anchor element, or the settings' point. */
  follow: (settings: Settings, anchor?: Element) => void
  /** Leaves the popup where it is, for the sake of a leave transition. */
  rest: () => void
  update: () => void
  stop: Stop
}

const ORIGIN: Coords = { x: 0, y: 0 }

/** Keeps a popup at its anchor for as long as both are displayed. */
export function createPopper(popup: HTMLElement, { onStatus, onError }: PopperHandlers): Popper {
  const setStyles = overrideStyle(popup)
  const fitter = createFitter(popup, update)
  const pointAnchor: VirtualElement = {
    getBoundingClientRect() {
      const { x, y } = settings?.point ?? ORIGIN
      return { x, y, left: x, right: x, top: y, bottom: y, width: 0, height: 0 }
    },
  }
  let settings: Settings | undefined
  let anchor: Element | undefined
  let arrow: Arrow | undefined
  let boxes: BoxWatcher | undefined
  let stopTracking: Stop | undefined
  let lower: Stop | undefined
  let status: Status = 'idle'
  let position = ORIGIN
  let matchedWidth: number | undefined
  /** Tells a placing that a later one has overtaken it. */
  let latestTurn = 0

  function draw(): void {
    if (!settings) return
    const width = settings.matchWidth ? matchedWidth : undefined
    setStyles(popupStyles(popup, { ...position, padding: settings.padding, width, isHidden: lacksAnchor(status) }))
  }

  function enter(next: Status): void {
    latestTurn++
    stopTracking?.()
    stopTracking = undefined
    status = next
    draw()
    onStatus(status)
  }

  function matchWidth(anchorWidth: number): void {
    matchedWidth = anchorWidth - sizeOutsideBox(popup, 'width')
    draw()
  }

  function escapeClipping(): void {
    // Moving an element in the document takes it out of the top layer.
    if (lower) popup.togglePopover?.(true)
    else if (!popup.popover && canBeClipped(popup)) lower = raise(popup)
  }

  async function place(now: Settings, isLatest: () => boolean): Promise<void> {
    // Lets a teleport reach its host first, and many calls become one.
    await Promise.resolve()
    if (!isLatest()) return
    const { offsetWidth, offsetHeight } = popup
    escapeClipping()
    draw()
    arrow?.rest()
    const found = await locate(anchor ?? pointAnchor, popup, now, {
      unlimited: fitter.unlimited,
      fit: room => isLatest() && fitter.fit(room),
      matchWidth: width => isLatest() && matchWidth(width),
    })
    if (!isLatest()) return
    position = snapToPixels(popup, found)
    status = found.middlewareData.hide?.referenceHidden ? 'clipped' : 'placed'
    popup.dataset.placement = found.placement
    draw()
    arrow?.point(found.placement, position, found.middlewareData.arrow)
    if (popup.offsetWidth !== offsetWidth || popup.offsetHeight !== offsetHeight) boxes?.skipFrame()
    onStatus(status, found.placement)
  }

  function startTracking(): void {
    // The top layer keeps the order of arrival, so each opening arrives anew.
    lower?.()
    lower = undefined
    enter('placed')
    let hasStarted = false
    // It also calls back at once, when a placing is about to follow anyway.
    stopTracking = autoUpdate(anchor ?? pointAnchor, popup, () => hasStarted && update(), { elementResize: false })
    hasStarted = true
  }

  function refresh(): void {
    if (!settings) return
    const hasAnchor = anchor ? isDisplayed(anchor) : !!settings.point
    if (!hasAnchor) return enter('adrift')
    if (!isDisplayed(popup)) return enter('idle')
    if (!stopTracking) startTracking()
    const turn = ++latestTurn
    const isLatest = (): boolean => turn === latestTurn
    place(settings, isLatest).catch((error) => {
      if (isLatest()) onError(error)
    })
  }

  function update(): void {
    try {
      refresh()
    }
    catch (error) {
      onError(error)
    }
  }

  function holdArrow(el?: HTMLElement): void {
    if (el === arrow?.el) return
    arrow?.stop()
    arrow = el && createArrow(el, popup)
  }

  function reset(): void {
    boxes?.stop()
    boxes = undefined
    matchedWidth = undefined
    enter('idle')
  }

  function follow(next: Settings, nextAnchor?: Element): void {
    const isNew = !settings || nextAnchor !== anchor
    settings = next
    anchor = nextAnchor
    if (isNew) {
      reset()
      boxes = watchBoxes(popup, anchor, update)
    }
    holdArrow(next.arrow)
    refresh()
  }

  function rest(): void {
    settings = undefined
    anchor = undefined
    reset()
  }

  function stop(): void {
    rest()
    lower?.()
    holdArrow()
    fitter.stop()
    setStyles()
    delete popup.dataset.placement
  }

  return { follow, rest, update, stop }
}
