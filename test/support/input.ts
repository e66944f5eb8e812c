import { commands } from 'vitest/browser'
import type { Action, Button, Point } from './actions.ts'
import { $, rect, settle } from './page.ts'

declare module 'vitest/browser' {
  interface BrowserCommands { perform: (actions: Action[]) => Promise<void> }
}

/** An element or a selector stands for its centre. Nothing is scrolled into view. */
export type Target = Element | string | Point

const held = new Set<Button>()

function centreOf(element: Element): Point {
  if (!element.getClientRects().length) throw new Error(`Cannot point at a hidden element: ${element.outerHTML}`)
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

/** Tests run in an iframe, and may have their own; the driver knows the top window only. */
function locate(target: Target): Point {
  const found = typeof target === 'string' ? $(target) : target
  let { x, y } = 'nodeType' in found ? centreOf(found) : found
  let frame = ('nodeType' in found ? found.ownerDocument : document).defaultView!.frameElement
  for (; frame; frame = frame.ownerDocument.defaultView!.frameElement) {
    const box = frame.getBoundingClientRect()
    x += box.x + frame.clientLeft
    y += box.y + frame.clientTop
  }
  return { x: Math.round(x), y: Math.round(y) }
}

function path(from: Point, to: Point, steps = 5): Point[] {
  const at = (axis: keyof Point, step: number) => Math.round(from[axis] + (to[axis] - from[axis]) * step / steps)
  return Array.from({ length: steps }, (_, i) => ({ x: at('x', i + 1), y: at('y', i + 1) }))
}

async function perform(...actions: Action[]) {
  // Drivers aim at what was last painted.
  await settle(1)
  await commands.perform(actions)
  await settle(2)
}

const move = (target: Target): Action => ({ type: 'move', ...locate(target) })
const stroke = (key: string): Action[] => [{ type: 'keyDown', key }, { type: 'keyUp', key }]

export const moveTo = (target: Target) => perform(move(target))

export function click(target: Target, { button = 'left' as Button } = {}) {
  return perform(move(target), { type: 'down', button }, { type: 'up', button })
}

/** Clicks low on a vertical scrollbar's track. WebKit's lies over the content; the others' take room. */
export async function clickScrollbar(scroller: Element | string) {
  const { right, bottom } = rect(scroller)
  const track = { x: right - 5, y: bottom - 45 }
  // An overlay scrollbar comes out when the mouse is over it.
  await moveTo(track)
  await click(track)
}

export function press(target: Target, { button = 'left' as Button } = {}) {
  held.add(button)
  return perform(move(target), { type: 'down', button })
}

/** Lets go of the pressed buttons: over the target, or where the mouse is. */
export async function release(target?: Target) {
  const actions = [...target ? [move(target)] : [], ...[...held].map((button): Action => ({ type: 'up', button }))]
  held.clear()
  if (actions.length) await perform(...actions)
}

export function drag(from: Target, to: Target) {
  const moves = path(locate(from), locate(to)).map((point): Action => ({ type: 'move', ...point }))
  return perform(move(from), { type: 'down', button: 'left' }, ...moves, { type: 'up', button: 'left' })
}

export function wheel(target: Target, deltaY: number, deltaX = 0) {
  return perform({ type: 'wheel', ...locate(target), deltaX, deltaY })
}

/** Presses a key, such as `Escape` or ` `, or a chord, such as `Shift+Tab`. */
export function key(chord: string) {
  const keys = chord.split(/\+(?=.)/)
  return perform(
    ...keys.map((key): Action => ({ type: 'keyDown', key })),
    ...keys.reverse().map((key): Action => ({ type: 'keyUp', key })),
  )
}

/** Types into whatever has the focus. */
export const type = (text: string) => perform(...[...text].flatMap(stroke))

/** Puts fingers down at the first positions, moves them through the others, and lifts them. */
function touch(first: Point[], ...others: Point[][]) {
  const moves = others.map((fingers): Action => ({ type: 'touchMove', fingers }))
  return perform({ type: 'touchStart', fingers: first }, ...moves, { type: 'touchEnd', fingers: [] })
}

export const tap = (target: Target) => touch([locate(target)])

export function swipe(from: Target, to: Target) {
  const start = locate(from)
  return touch([start], ...path(start, locate(to)).map(point => [point]))
}

/** Two fingers, left and right of the target, go from `from` pixels apart to `to` pixels apart. */
export function pinch(target: Target, from: number, to: number) {
  const { x, y } = locate(target)
  const withMirror = (finger: Point) => [{ x: 2 * x - finger.x, y }, finger]
  const start = { x: x + from / 2, y }
  return touch(withMirror(start), ...path(start, { x: x + to / 2, y }).map(withMirror))
}

/** Starts or changes an IME composition in the focused field. Keys pressed meanwhile have `isComposing`. */
export const compose = (text: string) => perform({ type: 'compose', text })

/** Ends the IME composition with this text. */
export const commitComposition = (text: string) => perform({ type: 'commit', text })
