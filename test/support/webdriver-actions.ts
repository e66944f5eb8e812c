import { chromiumOnly, type Action } from './actions.ts'

/** WebDriver names special keys by private-use characters. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009',
  Alt: '\uE00A', Escape: '\uE00C',
  PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011', ArrowLeft: '\uE012', ArrowUp: '\uE013',
  ArrowRight: '\uE014', ArrowDown: '\uE015', Delete: '\uE017', Meta: '\uE03D',
}

const source = (type: string, action: object) => ({ type, id: type, actions: [action] })

/** An action as an input source for WebKitWebDriver. `wheeled` is the session's own, and is kept up to date here. */
export function toInputSource(action: Action, wheeled: { deltaX: number, deltaY: number }) {
  switch (action.type) {
    case 'move':
      return source('pointer', { type: 'pointerMove', x: action.x, y: action.y, duration: 0 })
    case 'down':
    case 'up':
      // The driver releases the left button whichever is named, and any other would stay down for all later tests.
      if (action.button !== 'left') {
        throw new Error(`WebKit's driver cannot release the ${action.button} button: use test.skipIf(isWebKit)`)
      }
      return source('pointer', { type: action.type === 'down' ? 'pointerDown' : 'pointerUp', button: 0 })
    case 'wheel':
      // The driver scrolls by the difference from the last deltas, so it is sent running totals.
      wheeled.deltaX += action.deltaX
      wheeled.deltaY += action.deltaY
      return source('wheel', { ...action, ...wheeled, type: 'scroll', duration: 0 })
    case 'keyDown':
    case 'keyUp':
      return source('key', { type: action.type, value: KEYS[action.key] ?? action.key })
    default:
      throw chromiumOnly(action)
  }
}
