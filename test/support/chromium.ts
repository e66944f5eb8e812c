import type { CDPSession, Page } from 'playwright'
import type { BrowserCommand } from 'vitest/node'
import type { Action } from './actions.ts'

const sessions = new WeakMap<Page, CDPSession>()

function performOne({ mouse, keyboard }: Page, cdp: CDPSession, action: Action): Promise<unknown> {
  switch (action.type) {
    case 'move':
      return mouse.move(action.x, action.y)
    case 'down':
    case 'up':
      return mouse[action.type]({ button: action.button })
    case 'wheel':
      return mouse.move(action.x, action.y).then(() => mouse.wheel(action.deltaX, action.deltaY))
    case 'keyDown':
      return keyboard.down(action.key)
    case 'keyUp':
      return keyboard.up(action.key)
    case 'touchStart':
    case 'touchMove':
    case 'touchEnd':
      return cdp.send('Input.dispatchTouchEvent', {
        type: action.type,
        touchPoints: action.fingers.map((at, id) => ({ ...at, id })),
      })
    case 'compose': {
      const { text } = action
      return cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
    }
    case 'commit':
      return keyboard.insertText(action.text)
  }
}

/** The `perform` command for Chromium. It runs in Node. */
export const performInChromium: BrowserCommand<[Action[]]> = async ({ page }, actions) => {
  const cdp = sessions.get(page) ?? await page.context().newCDPSession(page)
  sessions.set(page, cdp)
  for (const action of actions) await performOne(page, cdp, action)
}
