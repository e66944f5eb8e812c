import axe from 'axe-core'
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright'
import { onTestFinished } from 'vitest'
import { chromiumLaunchOptions } from '../../scripts/browser.mjs'

export const launchBrowser = () => chromium.launch(chromiumLaunchOptions())

/** Opens a fresh page for the running test. `problems` collects console errors, warnings and uncaught errors. */
export async function openPage(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, ...options })
  onTestFinished(() => page.close())
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(`${message.type()}: ${message.text()}`)
  })
  await page.goto(url)
  return { page, problems }
}

/** Waits out the frame in which observers report, and the one that shows what they caused. */
export const settle = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))

/** What axe finds in the page, once its transitions have ended. Highlighted code is slow to check, and left out. */
export async function accessibilityProblems(page: Page, { exclude = ['pre span'] } = {}) {
  await page.evaluate(axe.source)
  return page.evaluate(async (exclude) => {
    const ending = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity)
    await Promise.allSettled(ending.map(({ finished }) => finished))
    // Popups are teleported out of the landmarks.
    const options = { resultTypes: ['violations'], rules: { region: { enabled: false } } }
    const { violations } = await window.axe.run({ exclude }, options)
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  }, exclude)
}

export const rectOf = (locator: Locator): Promise<DOMRect> =>
  locator.evaluate((el) => el.getBoundingClientRect().toJSON())

/** Turns the mouse wheel over an element. */
export async function wheel(locator: Locator, deltaY: number) {
  await locator.hover()
  await locator.page().mouse.wheel(0, deltaY)
}
