import { appendFileSync, readdirSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { sidebarOf } from '../../docs/.vitepress/navigation'
import { copyCheckout } from '../workshop/copy'
import { launchBrowser, openPage, rectOf, settle } from './browser'
import { startSite } from './docs-site'

let site, browser

beforeAll(async () => {
  site = await startSite()
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser?.close()
  await site?.close()
})

const read = (file: string) => readFileSync(file, 'utf8')
const eventually = get => expect.poll(get, { timeout: 10_000 })
const pages = readdirSync('docs').filter(file => file.endsWith('.md')).map(file => file.slice(0, -'.md'.length))
const phone = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true }

/** Waits for Vue to take over the server's markup. */
const hydrated = page => page.locator('html[data-theme]').waitFor()

async function open(name: string, options?) {
  const opened = await openPage(browser, `${site.url}${name}.html`, options)
  await hydrated(opened.page)
  return opened
}

test(
  'every page opens on a phone with live demos, no sideways scroll, a quiet console and no request elsewhere',
  async () => {
    expect(site.printed).not.toMatch(/warn|error/i)
    const { page, problems } = await open('index', phone)
    page.on('request', request => request.url().startsWith(site.url) || problems.push(`requested ${request.url()}`))

    for (const name of pages) {
      await page.goto(`${site.url}${name}.html`)
      await hydrated(page)
      await settle(page)
      const seen = await page.evaluate(() => ({
        width: document.documentElement.scrollWidth,
        demos: [...document.querySelectorAll('.live-demo > .demo')]
          .filter(demo => demo.firstElementChild?.checkVisibility()).length,
      }))
      const demos = read(`docs/${name}.md`).match(/^\[Demo: /gm)?.length ?? 0
      expect({ name, ...seen, problems }).toEqual({ name, width: phone.viewport.width, demos, problems: [] })
    }
  },
)

test('the menu lists every page, with the features in their order, and a tap opens one', async () => {
  const [guides, features] = sidebarOf('docs').map(({ items }) => items)
  expect(guides.slice(0, 2).map(({ link }) => link)).toEqual(['/', '/installation'])
  expect(features.map(({ link }) => link.slice(1))).toEqual(Object.keys(JSON.parse(read('features.json'))))

  const { page, problems } = await open('index', phone)
  await page.getByRole('button', { name: 'Menu' }).tap()
  const links = page.locator('.VPSidebar').getByRole('link')
  expect(await links.count()).toBe(pages.length)
  await links.filter({ hasText: 'Click outside' }).tap()
  await eventually(() => page.locator('h1').textContent()).toContain('Click outside')
  await page.locator('.demo [aria-controls=file-menu]').tap()
  await page.getByRole('group', { name: 'File actions' }).waitFor()
  expect(problems).toEqual([])
})

test('a search for an option leads to its page', async () => {
  const { page, problems } = await open('index')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill('resetKey')
  await page.locator('.VPLocalSearchBox a[href*="infinite-scroll"]').first().click()
  await eventually(() => page.locator('h1').textContent()).toContain('Infinite scroll')
  expect(problems).toEqual([])
})

test('a demo fetches with no server, shows its failure, and a request can be aborted', async () => {
  const { page, problems } = await open('table')
  const demo = page.locator('.live-demo')
  await eventually(() => demo.locator('tbody tr').count()).toBeGreaterThan(5)
  await demo.getByLabel('Server outage').check()
  await demo.getByLabel('Next page').click()
  await demo.getByRole('alert').waitFor()
  expect(await page.evaluate(() => fetch('/api/parts', { signal: AbortSignal.timeout(20) }).catch(error => error.name)))
    .toBe('TimeoutError')
  expect(problems).toEqual([])
})

test('a demo\'s source unfolds, highlighted, and is copied as the file has it', async () => {
  const { page } = await open('resize', { permissions: ['clipboard-read', 'clipboard-write'] })
  const source = page.locator('.live-demo details')
  expect(await source.locator('pre').isVisible()).toBe(false)
  await source.locator('summary').click()
  expect(await source.locator('pre span[style]').first().isVisible()).toBe(true)
  await source.locator('button.copy').click()
  await eventually(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(read('playground/demos/resize-chart.vue').trimEnd())
})

test('a pinned toolbar meets the header at every width, and prose styles stay out of its demo', async () => {
  const { page } = await open('affix')
  for (const width of [360, 1100, 1400]) {
    await page.setViewportSize({ width, height: 700 })
    await page.locator('#method').evaluate(el => scrollBy(0, el.getBoundingClientRect().top + 100))
    const bar = page.locator('.toolbar[data-affixed]')
    await eventually(async () => Math.round((await rectOf(bar)).top)).toBe(64)
    expect(await bar.evaluate((el) => {
      const at = y => document.elementFromPoint(el.getBoundingClientRect().left + 20, y)
      return [!!at(62).closest('.VPNav, .VPLocalNav'), el.contains(at(66))]
    }), `at ${width}px`).toEqual([true, true])
  }
  expect(await page.locator('.demo h2').first().evaluate(el => getComputedStyle(el).borderTopWidth)).toBe('0px')
})

test('the library\'s colours follow the site\'s switch, not the system', async () => {
  const { page } = await open('message-box', { colorScheme: 'dark', viewport: { width: 1400, height: 800 } })
  const surface = () => page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--knack-surface').trim())
  expect(await surface()).not.toBe('#fff')
  await page.getByRole('switch').click()
  await eventually(surface).toBe('#fff')
})

test('a link to a file of the repository shows that file', async () => {
  const { page } = await open('performance')
  const href = await page.locator('.vp-doc a[href*="floor.js"]').evaluate(link => link.href)
  await page.goto(href)
  expect(await page.locator('pre').textContent()).toBe(read('bench/libraries/floor.js'))
})

test('a dead link, anchor, image or demo fails the build, which names each', async () => {
  const copy = copyCheckout()
  onTestFinished(copy.remove)
  const dead = ['gone.md', 'affix.md#gone', '#gone', '../bench/gone.js', '../playground/demos/gone.vue']
  appendFileSync(
    copy.path('docs/index.md'),
    `${dead.map(link => `\n[Demo: gone](${link})\n`).join('')}\n![Gone](gone.svg)\n`,
  )
  const { code, printed } = await copy.sh('npm run docs:build')
  expect(code).toBe(1)
  for (const link of [...dead, 'gone.svg']) expect(printed).toContain(`index.md links to ${link}, but`)
})
