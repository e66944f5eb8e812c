import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage, settle } from './browser.ts'
import { buildScript } from './production-build.ts'

let code

beforeAll(async () => {
  code = await buildScript('production-app.ts', 'app')
})

test('a production build holds no text of a warning', () => {
  expect(code).toContain('vue-knack.stack')
  expect(code.match(/\. Pass |a valid CSS selector|a number, 0 or more|or a ref to one|leave it out/g)).toBeNull()
})

test('in production, teleported content is inside and misuse prints nothing', async () => {
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page, problems } = await openPage(browser, 'about:blank')
  await page.setContent('<div id="app"></div>')
  await page.addScriptTag({ content: code })
  for (const [name, calls] of [['Submenu', '0 0'], ['Elsewhere', '1 1'], ['Late item', '1 1'], ['Submenu', '1 1']]) {
    await page.getByRole('button', { name }).click()
    await settle(page)
    expect(await page.textContent('output'), name).toBe(calls)
  }
  expect(problems).toEqual([])
})
