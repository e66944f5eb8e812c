import { ancestorsOf, rectOf, styleOf } from '../dom/tree'
import { AXES, clips, shiftIntoView } from './area'
import type { Area } from './area'

export interface Parts {
  /** Holds the mask in place. In a box that scrolls it spans all of the content, and the mask sticks in it. */
  frame: HTMLElement
  mask: HTMLElement
  /** Where the spinner and the text go. */
  indicator: HTMLElement
}

/** Whether the mask takes the pointer. */
export const POINTER = '--knack-pointer'

/** How much a transform or a zoom enlarges what is in an element. */
function scaleOf(el: Element & { offsetWidth?: number }): number {
  return (el.offsetWidth && Math.round(rectOf(el).width) / el.offsetWidth) || 1
}

/** Makes the frame and the mask as large as their holder. */
export function fill({ frame, mask }: Parts): void {
  frame.style.inset = '0px'
  for (const { style } of [frame, mask]) Object.assign(style, { width: '100%', height: '100%' })
}

/** Fits the frame to the box that holds it, so that the browser keeps the mask still while that scrolls. */
export function fitInside(parts: Parts, el: Element): void {
  const { frame: { style }, mask } = parts
  // Else the frame would hold open a scroll size that the content has given up.
  fill(parts)
  if (!clips(el)) return
  const own = styleOf(el)
  for (const [name, size] of [['width', 'Width'], ['height', 'Height']] as const) {
    if (el[`scroll${size}`] <= el[`client${size}`]) continue
    style[name] = `${el[`scroll${size}`]}px`
    mask.style[name] = `${el[`client${size}`]}px`
  }
  // A reversed box overflows at its start, and a sticky child stops at the padding.
  if (/reverse/.test(own.flexDirection)) style[/row/.test(own.flexDirection) ? 'insetInlineStart' : 'top'] = 'auto'
  mask.style.inset = own.padding.replace(/\S+/g, '-$&')
}

/** Lays the frame over an area, from whichever element holds it. */
export function fitOver({ frame, mask }: Parts, holder: Element, area: Area): void {
  const { style } = frame
  const scale = scaleOf(holder)
  style.right = 'auto'
  for (const { start } of AXES) if (style[start] === 'auto') style[start] = '0px'
  // Sized and moved in one step: a frame that overflows on its way can leave a scrollbar behind.
  const now = rectOf(frame)
  for (const { start, length } of AXES) {
    mask.style[length] = '100%'
    style[length] = `${area[length] / scale}px`
    const gap = (area[start] - now[start]) / scale
    if (Math.abs(gap) > 0.1) style[start] = `${parseFloat(style[start]) + gap}px`
  }
}

/** The z-index that puts a frame just above a box, from within one of that box's ancestors. */
export function zIndexOver(el: Element, holder: Element): number {
  const line = [el, ...ancestorsOf(el)]
  return line.slice(0, line.indexOf(holder)).reduce((inner, box) => Number(styleOf(box).zIndex) || inner, 0)
}

/** Moves the indicator from the middle of the mask to where it can be seen. */
export function keepInView({ mask, indicator }: Parts, holder: Element, view: Area): void {
  const box = rectOf(mask)
  const { width, height } = rectOf(indicator)
  const centred = { left: box.left + (box.width - width) / 2, top: box.top + (box.height - height) / 2, width, height }
  const scale = scaleOf(holder)
  indicator.style.translate = AXES.map(axis => `${shiftIntoView(centred, box, view, axis) / scale}px`).join(' ')
}
