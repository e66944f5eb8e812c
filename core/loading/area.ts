// Where a mask belongs on the screen, and how much of that the user can see.

import { matches } from '../dom/findElement'
import { ancestorsOf, rectOf, styleOf, windowOf } from '../dom/tree'
import { boxOf, hasBox } from '../dom/visibility'

export interface Size {
  width: number
  height: number
}

export interface Area extends Size {
  left: number
  top: number
}

export const AXES = [{ start: 'left', length: 'width' }, { start: 'top', length: 'height' }] as const
export type Axis = typeof AXES[number]

/** Nothing outside one of these can be drawn over it. */
export const isTopBox = (el: Element): boolean =>
  el.matches('body, dialog') || matches(el, ':is(:popover-open, :fullscreen)')

export const isEmpty = ({ width, height }: Size): boolean => width < 1 || height < 1

export const fits = (inner: Size, outer: Size): boolean =>
  AXES.every(({ length }) => inner[length] < outer[length] + 1)

export const clips = (el: Element): boolean => /auto|scroll|hidden|clip/.test(styleOf(el).overflow)

/** The room that an element takes. One that takes none itself, as around floats, stands for what it holds. */
export function areaOf(el: Element, frame: Element): Area {
  const own = rectOf(el)
  if (!isEmpty(own) || (hasBox(el) && clips(el))) return own
  const range = el.ownerDocument.createRange()
  range.selectNodeContents(el)
  if (frame.parentNode === el) range.setEndBefore(frame)
  const content = range.getBoundingClientRect()
  if (!isEmpty(content)) return content
  if (hasBox(el)) return own
  const { left, top, width } = rectOf(boxOf(el))
  const before = el.previousElementSibling
  return { left, top: Math.max(top, before ? rectOf(before).bottom : top), width, height: 0 }
}

/** The boxes that cut off what an element draws, from itself outward. The body's overflow is the window's. */
export function clippersOf(el: Element): Element[] {
  const line = [el, ...ancestorsOf(el)].slice(0, -2)
  const last = line.findIndex(box => isTopBox(box) || styleOf(box).position === 'fixed')
  return line.slice(0, last < 0 ? undefined : last + 1).filter(clips)
}

/** What shows of the window through all of some boxes. */
export function viewThrough(boxes: Element[], near: Element): Area {
  const { innerWidth, innerHeight } = windowOf(near)
  const rects = boxes.map(rectOf)
  const left = Math.max(0, ...rects.map(rect => rect.left))
  const top = Math.max(0, ...rects.map(rect => rect.top))
  const right = Math.min(innerWidth, ...rects.map(rect => rect.right))
  const bottom = Math.min(innerHeight, ...rects.map(rect => rect.bottom))
  return { left, top, width: right - left, height: bottom - top }
}

/** Clamps between two limits that come in either order. */
function between(value: number, a: number, b: number): number {
  return Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b))
}

/** How far a part must move along an axis to be in view, without leaving its box. */
export function shiftIntoView(part: Area, box: Area, view: Area, { start, length }: Axis): number {
  const endOf = (area: Area): number => area[start] + area[length]
  const within = (area: Area, at: number): number => between(at, area[start], endOf(area) - part[length])
  const middleOfSeen = (Math.max(box[start], view[start]) + Math.min(endOf(box), endOf(view))) / 2
  const wanted = box[length] > view[length] ? middleOfSeen - part[length] / 2 : part[start]
  return within(box, within(view, wanted)) - part[start]
}

/** Gives an empty area the room for something, as far as can be in view. */
export function withRoomFor(size: Size, area: Area, view: Area): Area {
  const grown = { left: area.left, top: area.top, width: area.width, height: area.height }
  for (const axis of AXES.filter(({ length }) => area[length] < size[length])) {
    grown[axis.length] = size[axis.length]
    grown[axis.start] += shiftIntoView(grown, area, view, axis)
  }
  return grown
}
