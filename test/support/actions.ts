/** A position in the viewport, in CSS pixels. */
export interface Point { x: number, y: number }

export interface Size { width: number, height: number }

export type Button = 'left' | 'middle' | 'right'

/**
 * One step of real input, at a position in the top window. An engine runs the browser tests by providing the command
 * `perform(actions)`. Keys are `KeyboardEvent.key` values. The last three kinds are needed of Chromium alone.
 */
export type Action =
  | { type: 'move' } & Point
  | { type: 'down' | 'up', button: Button }
  | { type: 'wheel', deltaX: number, deltaY: number } & Point
  | { type: 'keyDown' | 'keyUp', key: string }
  | { type: 'touchStart' | 'touchMove' | 'touchEnd', fingers: Point[] }
  | { type: 'compose', text: string }
  | { type: 'commit', text: string }

export const chromiumOnly = ({ type }: Action) =>
  new Error(`Only Chromium can perform ${type}: use test.runIf(isChromium)`)
