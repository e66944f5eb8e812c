import { chromiumOnly, type Action } from './actions.ts'

const BUTTONS = { left: 0, middle: 1, right: 2 }

/** WebDriver names special keys by private-use characters. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A', Escape: '\uE00C',
  PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011', ArrowLeft: '\uE012', ArrowUp: '\uE013',
  ArrowRight: '\uE014', ArrowDown: '\uE015', Delete: '\uE017', Meta: '\uE03D',
}

const source = (type: string, action: object) => ({ type, id: type, actions: [action] })

/** An action as an input source of W3C WebDriver. */
export function toInputSource(action: Action) {
  switch (action.type) {
    case 'move':
      return source('pointer', { type: 'pointerMove', x: action.x, y: action.y, duration: 0 })
    case 'down':
      return source('pointer', { type: 'pointerDown', button: BUTTONS[action.button] })
    case 'up':
      return source('pointer', { type: 'pointerUp', button: BUTTONS[action.button] })
    case 'wheel':
      return source('wheel', { ...action, type: 'scroll', duration: 0 })
    case 'keyDown':
    case 'keyUp':
      return source('key', { type: action.type, value: KEYS[action.key] ?? action.key })
    default:
      throw chromiumOnly(action)
  }
}
