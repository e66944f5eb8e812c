import type { KeyInput, Page } from 'puppeteer-core'
import { findFirefox } from '../../scripts/browser.mjs'
import { chromiumOnly, type Action, type Size } from './actions.ts'
import type { Driver } from './provider.ts'

const preferences = {
  'general.smoothScroll': false,
  // The tests wait for frames.
  'layout.frame_rate': 120,
  'widget.gtk.overlay-scrollbars.enabled': false,
  // All files share one tab. Its history would be cut at 50 entries, and its changes rationed, in mid-test.
  'browser.sessionhistory.max_entries': 5000,
  'dom.navigation.navigationRateLimit.count': 0,
}

function performOne({ mouse, keyboard }: Page, action: Action) {
  switch (action.type) {
    case 'move':
      return mouse.move(action.x, action.y)
    case 'down':
    case 'up':
      return mouse[action.type]({ button: action.button })
    case 'wheel':
      return mouse.move(action.x, action.y).then(() => mouse.wheel({ deltaX: action.deltaX, deltaY: action.deltaY }))
    case 'keyDown':
      return keyboard.down(action.key as KeyInput)
    case 'keyUp':
      return keyboard.up(action.key as KeyInput)
    default:
      throw chromiumOnly(action)
  }
}

/** Starts a headless Firefox, driven through WebDriver BiDi. */
export async function launchFirefox(viewport: Size): Promise<Driver> {
  const { launch } = await import('puppeteer-core')
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: viewport,
    extraPrefsFirefox: preferences,
  })
  const page = await browser.newPage()
  return {
    open: url => page.goto(url),
    async perform(actions) {
      for (const action of actions) await performOne(page, action)
    },
    close: () => browser.close(),
  }
}
