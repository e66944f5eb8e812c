import { readFile } from 'node:fs/promises'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { accessibilityProblems, launchBrowser, openPage, rectOf, settle, wheel } from './browser'
import { demoNames, playgroundRoot, startPlayground } from './playground-server'

let server, browser

beforeAll(async () => {
  server = await startPlayground()
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser?.close()
  await server?.close()
})

const phone = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true }
const eventually = (read) => expect.poll(read, { timeout: 10_000 })
const topOf = async (locator) => Math.round((await rectOf(locator)).top)

async function openDemo(name, options?) {
  const { page, problems } = await openPage(browser, `${server.url}#/${name}`, options)
  const demo = page.locator('main .demo')
  await demo.locator('> *').first().waitFor()
  return { page, problems, demo }
}

describe.each(demoNames)('%s', (name) => {
  test('opens on a phone with its source, no sideways scroll, nothing for axe and a quiet console', async () => {
    const { page, problems } = await openDemo(name, phone)
    await page.waitForLoadState('networkidle')
    const [comment, source] = (await readFile(`${playgroundRoot}/demos/${name}.vue`, 'utf8')).split(/(?<=-->)\s*(.*)/s)

    expect(comment.split('\n')[1].trim()).toBe(await page.locator('h1').textContent())
    expect(await page.locator('pre').textContent()).toBe(source)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width)
    expect(await accessibilityProblems(page)).toEqual([])
    expect(problems).toEqual([])
  })

  test('renders on a server with no warning', async () => {
    const app = createSSRApp((await server.vite.ssrLoadModule(`/demos/${name}.vue`)).default)
    app.config.warnHandler = vi.fn()
    expect(await renderToString(app)).toMatch(/<\w+/)
    expect(app.config.warnHandler).not.toHaveBeenCalled()
  })
})

describe('the shell', () => {
  test('lists every demo on a phone, follows a link and goes back', async () => {
    const { page, problems } = await openDemo('', phone)
    const first = await page.locator('h1').textContent()
    await page.getByRole('button', { name: 'Demos' }).tap()
    const links = page.getByRole('navigation').getByRole('link')
    expect(await links.count()).toBe(demoNames.length)

    await links.filter({ hasText: 'Overlapping windows' }).tap()
    await page.getByRole('region', { name: 'Notes' }).waitFor()
    expect(await page.getByRole('navigation').isVisible()).toBe(false)
    await page.goBack()
    await eventually(() => page.locator('h1').textContent()).toBe(first)
    expect(problems).toEqual([])
  })

  test('names an unknown demo', async () => {
    const { page } = await openPage(browser, `${server.url}#/missing`)
    await eventually(() => page.locator('main').textContent()).toContain('no demo named “missing”')
  })

  test('follows the system theme, and remembers the other once it is picked', async () => {
    const { page } = await openDemo('resize-chart', { colorScheme: 'light' })
    const scheme = () => page.locator('main .demo').evaluate((el) => getComputedStyle(el).colorScheme)
    expect(await scheme()).toBe('light')
    await page.emulateMedia({ colorScheme: 'dark' })
    await eventually(scheme).toBe('dark')
    await page.getByRole('button', { name: 'Dark' }).click()
    await page.reload()
    expect(await scheme()).toBe('light')
  })

  test('highlights the source, in colours that follow the theme', async () => {
    const { page } = await openDemo('resize-chart', { colorScheme: 'light' })
    const colours = () => page.locator('pre span')
      .evaluateAll((spans) => [...new Set(spans.map((span) => getComputedStyle(span).color))])
    await eventually(async () => (await colours()).length).toBeGreaterThan(4)
    const light = await colours()
    expect(await accessibilityProblems(page, { exclude: [] })).toEqual([])
    await page.getByRole('button', { name: 'Dark' }).click()
    expect((await colours()).filter((colour) => light.includes(colour))).toEqual([])
  })

  test('copies the source', async () => {
    const { page } = await openDemo('resize-chart', { permissions: ['clipboard-read', 'clipboard-write'] })
    await page.getByRole('button', { name: 'Copy' }).click()
    await page.getByText('Copied').waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await page.locator('pre').textContent())
  })
})

describe('using the demos', () => {
  test('the toolbar pins, and the sidebar stops at the end of the method', async () => {
    const { page, demo, problems } = await openDemo('affix-article')
    const toolbar = demo.getByRole('group', { name: 'Recipe tools' })
    const sidebar = demo.locator('dl')
    expect(await toolbar.textContent()).toContain('In place')

    await wheel(toolbar, 400)
    await eventually(() => toolbar.textContent()).toContain('Pinned')
    await eventually(() => Promise.all([topOf(toolbar), topOf(sidebar)])).toEqual([64, 132])
    await toolbar.getByRole('button', { name: '2' }).click()
    expect(await sidebar.textContent()).toContain('1000 g')

    const method = demo.locator('#method')
    await page.mouse.wheel(0, (await rectOf(method)).bottom - 200)
    await eventually(async () => Math.abs((await rectOf(method)).bottom - 200)).toBeLessThan(2)
    await eventually(async () => Math.abs((await rectOf(sidebar)).bottom - 200)).toBeLessThan(3)
    expect(await topOf(toolbar)).toBe(64)
    expect(problems).toEqual([])
  })

  test('the next section header takes over the top of the panel', async () => {
    const { demo, problems } = await openDemo('affix-sections')
    const panel = demo.getByRole('region')
    const header = demo.getByRole('heading', { name: 'Vegetables' })
    await wheel(panel, 500)
    await eventually(async () => (await topOf(header)) - (await topOf(panel))).toBe(1)
    await eventually(() => header.getAttribute('data-affixed')).not.toBeNull()
    expect(await topOf(demo.getByRole('heading', { name: 'Fruit' }))).toBeLessThan(await topOf(panel))
    expect(problems).toEqual([])
  })

  test('the chart is drawn again when its box narrows', async () => {
    const { demo, problems } = await openDemo('resize-chart')
    const chart = demo.getByRole('img')
    const wide = (await rectOf(chart)).width
    expect(await chart.textContent()).toContain('Jan')

    await demo.getByRole('slider').press('Home')
    await eventually(() => chart.textContent()).toBe('JFMAMJJASOND')
    expect((await rectOf(chart)).width).toBeLessThan(wide / 2)
    expect((await rectOf(chart.locator('rect').last())).right).toBeLessThan((await rectOf(demo.locator('.box'))).right)
    expect(problems).toEqual([])
  })

  test('a click in the teleported submenu keeps the menu open; one outside, or Escape, closes it', async () => {
    const { page, demo, problems } = await openDemo('click-outside-menu')
    const toggle = demo.getByRole('button', { name: 'Actions' })
    const menu = demo.getByRole('group', { name: 'File actions' })
    await toggle.click()
    await menu.getByRole('button', { name: 'Labels' }).click()
    await page.locator('body > [role=dialog]').getByLabel('Urgent').click()
    expect(await demo.locator('.badge').allTextContents()).toEqual(['Finance', 'Urgent'])
    expect(await menu.isVisible()).toBe(true)

    for (const close of [() => page.locator('h1').click(), () => page.keyboard.press('Escape'), () => toggle.click()]) {
      await close()
      expect(await menu.or(page.getByRole('dialog')).count()).toBe(0)
      await toggle.click()
      expect(await menu.isVisible()).toBe(true)
    }
    expect(problems).toEqual([])
  })

  test('the feed fails, retries the same page, and starts again when filtered', async () => {
    const { demo, problems } = await openDemo('infinite-scroll-feed')
    const feed = demo.getByRole('region')
    const rows = feed.getByRole('listitem')
    await eventually(() => rows.count()).toBe(8)

    await demo.getByLabel('Server outage').check()
    await wheel(feed, 2000)
    await feed.getByText('The trail service is unavailable.').waitFor()
    await demo.getByLabel('Server outage').uncheck()
    await feed.getByRole('button', { name: 'Retry' }).click()
    await eventually(() => rows.count()).toBe(16)
    expect(await rows.nth(8).textContent()).toContain('Heron Marsh sunrise route')

    await demo.getByLabel('Activity').selectOption('Cycling')
    for (const count of [8, 16]) {
      await eventually(() => rows.count()).toBe(count)
      await wheel(feed, 2000)
    }
    await feed.getByText('That is all 20 trails.').waitFor()
    expect(await feed.locator('.badge').allTextContents()).toEqual(Array(20).fill('Cycling'))
    // The browser itself logs the one refused request.
    expect(problems).toEqual([expect.stringContaining('status of 503')])
  })

  test('the chat opens at the newest message, keeps its place as older ones arrive, and sends text', async () => {
    const { page, demo, problems } = await openDemo('infinite-scroll-chat')
    const log = demo.getByRole('region')
    const rows = log.getByRole('listitem')
    const distanceToEnd = () => log.evaluate((el) => el.scrollHeight - el.clientHeight - el.scrollTop)
    await eventually(() => rows.count()).toBe(12)
    await eventually(distanceToEnd).toBeLessThan(1)

    // The request is held until the reading position has been measured.
    let release
    const measured = new Promise((resolve) => { release = resolve })
    await page.route('**/api/chat?*', (route) => measured.then(() => route.continue()), { times: 1 })
    // The wheel finds its scroller in what was last painted.
    await settle(page)
    await wheel(log, -2000)
    await eventually(() => log.evaluate((el) => el.scrollTop)).toBe(0)
    const before = await topOf(rows.first())
    release()
    await eventually(() => rows.count()).toBe(24)
    await settle(page)
    expect(Math.abs((await topOf(rows.nth(12))) - before)).toBeLessThanOrEqual(1)

    await demo.getByRole('textbox').fill('<b>On my way</b>')
    await page.keyboard.press('Enter')
    await eventually(() => rows.last().textContent()).toContain('<b>On my way</b>')
    await eventually(distanceToEnd).toBeLessThan(1)
    expect(problems).toEqual([])
  })

  test('a window comes to the front when pressed or reopened, and follows a drag', async () => {
    const { page, demo, problems } = await openDemo('z-index-windows')
    const notes = demo.getByRole('region', { name: 'Notes' })
    const start = await rectOf(notes)
    const inFront = () =>
      page.evaluate(
        ({ right, bottom }) => document.elementFromPoint(right - 15, bottom - 15).closest('section').ariaLabel,
        start,
      )
    expect(await inFront()).toBe('Weather')

    await notes.getByRole('heading').click()
    expect(await inFront()).toBe('Notes')
    await demo.getByRole('button', { name: 'Close Weather' }).click()
    await demo.getByRole('button', { name: 'Weather' }).click()
    expect(await inFront()).toBe('Weather')

    await page.mouse.move(start.left + 20, start.top + 20)
    await page.mouse.down()
    await page.mouse.move(start.left + 20, start.top + 70)
    await page.mouse.up()
    await eventually(async () => (await rectOf(notes)).top).toBeCloseTo(start.top + 50, 0)
    expect(problems).toEqual([])
  })
})

test.each([
  ['GET', 'nothing', undefined, 404, '/api/nothing'],
  ['GET', 'feed?page=0', undefined, 400, '"page"'],
  ['GET', 'feed?activity=Rowing', undefined, 400, '"activity"'],
  ['DELETE', 'feed', undefined, 405, 'DELETE'],
  ['GET', 'chat?before=soon', undefined, 400, '"before"'],
  ['GET', 'parts?pageSize=0', undefined, 400, '"pageSize"'],
  ['GET', 'parts?key=colour', undefined, 400, '"key"'],
  ['DELETE', 'parts', undefined, 400, '"ids"'],
  ['POST', 'chat', '{', 400, 'not valid JSON'],
  ['POST', 'chat', '{"text":" "}', 400, 'needs some text'],
])('the API refuses %s %s (body %s) and says why', async (method, path, body, status, cause) => {
  const response = await fetch(`${server.url}api/${path}`, { method, body })
  expect(response.status).toBe(status)
  expect((await response.json()).error).toContain(cause)
})
