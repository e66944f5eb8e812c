import { autoUpdate } from '@floating-ui/dom'
import type { ClientRectObject } from '@floating-ui/dom'
import type { Stop } from '../dom/listen'
import { overrideStyle } from '../dom/overrideStyle'
import type { Styles } from '../dom/overrideStyle'
import { styleOf, windowOf } from '../dom/tree'
import { isDisplayed } from '../dom/visibility'
import { locate } from './locate'
import type { PopperPlacement, Settings } from './locate'
import { canBeClipped, raise } from './topLayer'

/** `idle`: closed or not displayed. `adrift`: the anchor is missing or not displayed. `clipped`: it is scrolled out of its box. */
export type Status = 'idle' | 'adrift' | 'clipped' | 'placed'

export interface Popper {
  /** Follows an anchor element, or the settings' point. With no settings it rests where it is, for the sake of a leave transition. */
  set: (settings?: Settings, anchor?: Element) => void
  update: () => void
  stop: Stop
}

/** What an element's padding and borders add to its `width`. */
function widthOutsideBox(el: Element): number {
  const { boxSizing, paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = styleOf(el)
  const parts = boxSizing === 'border-box' ? [] : [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth]
  return parts.reduce((sum, part) => sum + (parseFloat(part) || 0), 0)
}

/** Keeps a popup at its anchor for as long as both are displayed. */
export function createPopper(popup: HTMLElement, report: (status: Status, placement?: PopperPlacement) => void): Popper {
  const win = windowOf(popup)
  // Not the shared observer, which reports after the frame: a popup that is shown must be placed before it is painted.
  const sizes = win.ResizeObserver && new win.ResizeObserver(update)
  // An inline anchor has no size to observe.
  const sightings = win.IntersectionObserver && new win.IntersectionObserver(update)
  const virtual = {
    getBoundingClientRect(): ClientRectObject {
      const { x, y } = settings?.point ?? { x: 0, y: 0 }
      return { x, y, left: x, right: x, top: y, bottom: y, width: 0, height: 0 }
    },
  }
  const setStyles = overrideStyle(popup)
  let settings: Settings | undefined
  let anchor: Element | undefined
  let setArrow: ((styles?: Styles) => void) | undefined
  let arrow: HTMLElement | undefined
  let unfollow: Stop | undefined
  let lower: Stop | undefined
  let status: Status = 'idle'
  let left = 0
  let top = 0
  let width: number | undefined
  let turn = 0
  let frame = 0

  function draw(): void {
    const room = popup.ownerDocument.documentElement.clientWidth - 2 * settings!.padding
    setStyles({
      'position': 'fixed',
      'left': `${left}px`,
      'top': `${top}px`,
      'right': 'auto',
      'bottom': 'auto',
      'margin-left': 0,
      'margin-top': 0,
      // Gives text the window's width to wrap in, wherever the popup stands, without overruling a width of the user's.
      'margin-right': `calc(100% - ${room + left}px)`,
      ...width && settings!.matchWidth && { width: `${width}px` },
      ...(status === 'adrift' || status === 'clipped') && { visibility: 'hidden' },
    })
  }

  function rest(next: Status): void {
    turn++
    unfollow?.()
    unfollow = undefined
    status = next
    if (settings) draw()
    report(status)
  }

  async function place(now: Settings): Promise<void> {
    const mine = ++turn
    const measure = (): string => `${popup.offsetWidth} ${popup.offsetHeight}`
    // Lets a teleport reach its host first, and many calls become one.
    await 0
    if (mine !== turn) return
    const size = measure()
    // Moving an element in the document takes it out of the top layer.
    if (lower) popup.togglePopover?.(true)
    else if (!popup.popover && canBeClipped(popup)) lower = raise(popup)
    draw()
    const { x, y, placement, middlewareData } = await locate(anchor ?? virtual, popup, now, (outer) => {
      const next = outer - widthOutsideBox(popup)
      if (next === width || mine !== turn) return false
      width = next
      draw()
      return true
    })
    if (mine !== turn) return
    // Whole device pixels keep text sharp.
    ;[left, top] = [x, y].map(value => Math.round(value * win.devicePixelRatio) / win.devicePixelRatio)
    status = middlewareData.hide?.referenceHidden ? 'clipped' : 'placed'
    popup.dataset.placement = placement
    draw()
    const tip = middlewareData.arrow
    const edge = /^(top|left)/.test(placement) ? '100%' : 0
    setArrow?.({
      position: 'absolute',
      ...tip?.x == null ? { left: edge, top: `${tip?.y}px`, translate: '-50%' } : { left: `${tip.x}px`, top: edge, translate: '0 -50%' },
    })
    // Resizing what is observed, within the observer's own turn, raises a "ResizeObserver loop" error.
    if (size !== measure()) {
      sizes?.unobserve(popup)
      win.cancelAnimationFrame(frame)
      frame = win.requestAnimationFrame(() => sizes?.observe(popup, { box: 'border-box' }))
    }
    report(status, placement)
  }

  function update(): void {
    if (!settings) return
    if (anchor ? !isDisplayed(anchor) : !settings.point) return rest('adrift')
    if (!isDisplayed(popup)) return rest('idle')
    if (!unfollow) {
      // The top layer keeps the order of arrival, so each opening arrives anew.
      lower?.()
      lower = undefined
      rest('placed')
      // Set first, since `autoUpdate` calls back at once.
      unfollow = () => {}
      unfollow = autoUpdate(anchor ?? virtual, popup, update, { elementResize: false })
    }
    void place(settings)
  }

  function set(next?: Settings, nextAnchor?: Element): void {
    const isNew = !next || !settings || nextAnchor !== anchor
    settings = next
    anchor = nextAnchor
    if (isNew) {
      sizes?.disconnect()
      sightings?.disconnect()
      if (frame) win.cancelAnimationFrame(frame)
      width = undefined
      rest('idle')
      if (next) for (const el of [popup, anchor ?? popup]) sizes?.observe(el, { box: 'border-box' })
      if (next && anchor) sightings?.observe(anchor)
    }
    if (next && next.arrow !== arrow) {
      setArrow?.()
      arrow = next.arrow
      setArrow = arrow && overrideStyle(arrow)
      setArrow?.({ position: 'absolute' })
    }
    update()
  }

  return {
    set,
    update,
    stop() {
      set()
      lower?.()
      setArrow?.()
      setStyles()
      delete popup.dataset.placement
    },
  }
}
