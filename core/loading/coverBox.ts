import { stopAll } from '../dom/listen'
import type { Stop } from '../dom/listen'
import { ancestorsOf, rectOf, styleOf, windowOf } from '../dom/tree'
import { hasBox } from '../dom/visibility'
import { withRollback } from '../dom/withRollback'

const scrolls = (el: Element): boolean => /auto|scroll|hidden/.test(styleOf(el).overflow)

function fill(...parts: HTMLElement[]): void {
  for (const { style } of parts) Object.assign(style, { width: '100%', height: '100%' })
}

/** How far the indicator must move along an axis to be in the middle of what shows of a box too large for the view. */
function shiftIntoView(el: Element, start: 'left' | 'top', end: 'right' | 'bottom', to: number): string {
  const box = rectOf(el)
  let from = 0
  // The last two are the body and the root, whose overflow is the window's.
  for (const view of ancestorsOf(el).slice(0, -2).filter(scrolls).map(rectOf)) {
    from = Math.max(from, view[start])
    to = Math.min(to, view[end])
  }
  if (box[end] - box[start] <= to - from) return '0px'
  return `${(Math.max(from - box[start], 0) + Math.min(to - box[end], 0)) / 2}px`
}

/**
 * Keeps a mask over the visible part of a box. Its frame spans all that scrolls and the mask sticks in it, so the
 * browser holds it still. Where the box cannot hold the frame, the nearest ancestor that can does, and the frame is
 * laid over the box.
 */
export function coverBox(
  el: Element,
  frame: HTMLElement,
  mask: HTMLElement,
  indicator: HTMLElement,
  inBody?: boolean,
): Stop {
  const win = windowOf(el)
  const { style } = frame
  const undo: Stop[] = []
  let holder: Element | undefined
  let measured: string | undefined
  let isInView: boolean | undefined
  let request = 0

  // An animation outlasts Vue's rewriting of `style`, and masks that share a holder each have their own.
  function restyle(target: Element, styles: PropertyIndexedKeyframes): void {
    const animation = target.animate?.(styles, { fill: 'forwards' })
    undo.push(() => animation?.cancel())
    animation?.persist?.()
  }

  /** Puts the frame in an element. False if it is not drawn there, or moves anything, as by `:last-child`. */
  function tryHolder(parent: Element): boolean {
    stopAll(undo)
    frame.remove()
    const witnesses = [parent, parent.lastElementChild ?? el, ...[...parent.querySelectorAll('*')].slice(0, 300)]
    const layout = (): string =>
      parent.scrollHeight + witnesses.map(rectOf).map(({ x, y, height }) => [x, y, height]).join()
    const before = layout()
    const { position } = styleOf(parent)
    const isLast = parent.matches('body, dialog')
    restyle(el, { isolation: 'isolate' })
    // A position that is there already may be another mask's, which can end first.
    if (!isLast) restyle(parent, position === 'static' ? { position: 'relative', inset: 'auto' } : { position })
    if (parent.matches('ul, ol')) frame.setAttribute('role', 'listitem')
    else frame.removeAttribute('role')
    parent.append(frame)
    return isLast || !parent.matches('table, thead, tbody, tfoot, tr') && hasBox(frame) && layout() === before
  }

  function fitInside(): void {
    const own = styleOf(el)
    const sizes = (): string => [el.clientWidth, el.clientHeight, el.scrollWidth, el.scrollHeight].join()
    if (measured === sizes()) return
    // Else the frame would hold open a scroll size that the content has given up.
    fill(frame, mask)
    style.zIndex = '2147483647'
    if (scrolls(el)) {
      for (const [name, size] of [['width', 'Width'], ['height', 'Height']] as const) {
        if (el[`scroll${size}`] <= el[`client${size}`]) continue
        style[name] = `${el[`scroll${size}`]}px`
        mask.style[name] = `${el[`client${size}`]}px`
      }
      // A reversed box overflows at its start, and a sticky child stops at the padding.
      if (/reverse/.test(own.flexDirection)) style[/row/.test(own.flexDirection) ? 'insetInlineStart' : 'top'] = 'auto'
      mask.style.inset = own.padding.replace(/\S+/g, '-$&')
    }
    measured = sizes()
  }

  function fitOver(): void {
    const box = rectOf(el)
    const parent = holder as HTMLElement
    const scale = Math.round(rectOf(parent).width) / parent.offsetWidth || 1
    const chain = [el, ...ancestorsOf(el)]
    style.width = `${box.width / scale}px`
    style.height = `${box.height / scale}px`
    style.right = 'auto'
    style.zIndex = chain.slice(0, chain.indexOf(parent)).reduce((z, each) => `${+styleOf(each).zIndex || z}`, '0')
    for (const side of ['left', 'top'] as const) {
      const gap = (box[side] - rectOf(frame)[side]) / scale
      if (Math.abs(gap) > 0.1) style[side] = `${parseFloat(style[side]) + gap}px`
    }
  }

  function place(): void {
    // Vue drops the frame when it sets the holder's text.
    const isShown = hasBox(el)
    if (!isShown || frame.parentNode !== holder) {
      style.inset = '0px'
      fill(frame, mask)
      measured = undefined
      holder = undefined
      const candidates = [el, ...ancestorsOf(el)].filter(each => !inBody || each.matches('body, dialog'))
      if (isShown) holder = candidates.find(tryHolder)
      else el.append(frame)
      style.borderRadius = styleOf(el).borderRadius
    }
    if (holder) {
      if (holder === el) fitInside()
      else fitOver()
      const x = shiftIntoView(el, 'left', 'right', win.innerWidth)
      const y = shiftIntoView(el, 'top', 'bottom', win.innerHeight)
      indicator.style.translate = `${x} ${y}`
    }
    mutations.takeRecords()
    // Nothing reports that a box has moved, so one in view is looked at in each frame.
    win.cancelAnimationFrame(request)
    if (isInView) request = win.requestAnimationFrame(place)
  }

  const mutations = new MutationObserver(() => {
    measured = undefined
    place()
  })
  const view = win.IntersectionObserver && new win.IntersectionObserver((entries) => {
    isInView = entries.pop()!.isIntersecting
    place()
  })

  function stopWatching(): void {
    mutations.disconnect()
    view?.disconnect()
    win.cancelAnimationFrame(request)
  }

  return withRollback((stops) => {
    stops.push(stopWatching, () => stopAll(undo), () => frame.remove())
    const attributeFilter = ['class', 'style', 'hidden']
    mutations.observe(el, { subtree: true, childList: true, characterData: true, attributeFilter })
    view?.observe(el)
    place()
  })
}
