import { readdirSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { launchBrowser, openPage, settle } from './browser.ts'
import { buildScript } from './production-build.ts'

const features = readdirSync(new URL('leaks', import.meta.url)).map(file => file.replace('.ts', ''))
let browser, code

beforeAll(async () => {
  code = await buildScript('leaks-app.ts', 'leaks')
  browser = await launchBrowser()
  return () => browser.close()
})

/** How many more nodes and listeners Chromium holds after 1,000 mounts and unmounts than before the first. */
async function leftBy(name) {
  const { page, problems } = await openPage(browser, 'about:blank')
  await page.setContent('<!doctype html><body style="margin: 0">')
  await page.addScriptTag({ content: code })
  const devtools = await page.context().newCDPSession(page)
  async function count() {
    await settle(page)
    // What one collection frees in script can hold nodes until the next.
    for (let i = 0; i < 2; i++) await devtools.send('HeapProfiler.collectGarbage')
    return devtools.send('Memory.getDOMCounters')
  }

  await page.evaluate(name => window.leaks.prepare(name), name)
  const before = await count()
  await page.evaluate(() => window.leaks.cycle({ rounds: 50, copies: 20 }))
  const after = await count()
  expect(problems).toEqual([])
  return { nodes: after.nodes - before.nodes, listeners: after.jsEventListeners - before.jsEventListeners }
}

test.each(features)('%s leaves no node and no listener behind', async (name) => {
  expect(await leftBy(name)).toEqual({ nodes: 0, listeners: 0 })
})

test('a component that forgets its listener is found out', async () => {
  const { nodes, listeners } = await leftBy('control')
  expect(nodes).toBeGreaterThanOrEqual(1000)
  expect(listeners).toBe(1000)
})
