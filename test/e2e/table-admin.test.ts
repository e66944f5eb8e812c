import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { accessibilityProblems, launchBrowser, openPage, rectOf } from './browser'
import { startPlayground } from './playground-server'

let server, browser

// A server of this file's own, so that no other file sees its deletions.
beforeAll(async () => {
  [server, browser] = await Promise.all([startPlayground(), launchBrowser()])
})

afterAll(async () => {
  await browser?.close()
  await server?.close()
})

const eventually = (read) => expect.poll(read, { timeout: 10_000 })

async function openAdmin(options?) {
  const { page, problems } = await openPage(browser, `${server.url}#/table-admin`, options)
  const demo = page.locator('main .demo')
  const rows = demo.locator('tbody tr')
  const button = (name) => page.getByRole('button', { name, exact: true })
  const loaded = () => page.waitForFunction(() => document.querySelector('[aria-label=Parts]:not([aria-busy=true]) td'))
  const press = (name) => button(name).click().then(loaded)
  await loaded()
  return {
    page, problems, demo, rows, button, loaded, press,
    summary: () => demo.getByText(/found, \d+ selected/).textContent(),
  }
}

test('a search makes chips and one request, and sorting by keyboard keeps the focus', async () => {
  const { page, problems, demo, rows, button, loaded, press, summary } = await openAdmin()
  await press('Next page')
  const asked = []
  page.on('response', (response) => asked.push(new URL(response.url()).search))
  await demo.getByRole('searchbox').fill('bolt')
  await eventually(summary).toBe('6 found, 0 selected')
  expect(asked).toEqual([expect.stringMatching(/page=1&.*name=bolt/)])
  await demo.getByLabel('Material', { exact: true }).selectOption('Brass')
  await eventually(() => rows.count()).toBe(2)
  await press('Remove Material: Brass')
  expect(await demo.locator('form option:checked').textContent()).toBe('Any material')

  await button('Depot').focus()
  for (const order of ['ascending', 'descending']) {
    await page.keyboard.press('Enter')
    await loaded()
    expect(await demo.locator(`th[aria-sort=${order}]`).textContent()).toBe('Depot')
  }
  const depot = (await rows.locator('td:last-child').allTextContents()).map(Number)
  expect(depot).toEqual([...depot].sort((a, b) => b - a))

  await button('Columns').click()
  await page.getByRole('dialog').getByLabel('Shop').uncheck()
  expect([await demo.getByText('In stock').getAttribute('colspan'), await rows.first().locator('td').count()])
    .toEqual(['1', 5])
  expect(await accessibilityProblems(page)).toEqual([])
  await page.getByRole('dialog').getByLabel('Depot').uncheck()
  expect(await demo.locator('thead tr').count()).toBe(1)
  expect(problems).toEqual([])
})

test('parts ticked on two pages outlast an outage, and go once the deletion is confirmed', async () => {
  onTestFinished(() => fetch(`${server.url}api/parts`, { method: 'PUT' }))
  const { page, problems, demo, rows, button, press, summary } = await openAdmin({ colorScheme: 'dark' })
  await demo.getByLabel('Rows').selectOption('20')
  await eventually(() => rows.count()).toBe(20)
  await press('Next page')
  await rows.first().getByRole('checkbox').check()
  expect(await demo.getByLabel('Select the page').evaluate((box) => box.indeterminate)).toBe(true)

  const confirm = () => page.locator('dialog').getByRole('button', { name: 'Delete' }).click()
  await demo.getByLabel('Server outage').check()
  await press('Next page')
  expect([await demo.getByRole('alert').textContent(), await rows.count()])
    .toEqual([expect.stringContaining('unavailable'), 20])
  expect(await accessibilityProblems(page)).toEqual([])
  await page.evaluate(() => scrollTo(0, 0))
  await eventually(async () => Math.round((await rectOf(demo.getByRole('alert'))).bottom)).toBe(788)
  await button('Delete').click()
  await confirm()
  await page.locator('[data-knack-message]').getByText('unavailable').waitFor()
  await demo.getByLabel('Server outage').uncheck()
  await press('Retry')
  expect(await rows.locator('td:first-child').allTextContents()).toEqual(['41'])

  await demo.getByLabel('Select the page').check()
  await button('Delete').click()
  await page.getByRole('heading', { name: 'Delete 2 parts?' }).waitFor()
  await button('Cancel').click()
  expect(await summary()).toBe('41 found, 2 selected')
  await button('Delete').click()
  await confirm()
  await page.locator('[data-knack-message]').getByText('Deleted 2 parts.').waitFor()
  await eventually(summary).toBe('39 found, 0 selected')
  expect([await demo.getByText('2 of 2').count(), await rows.count()]).toEqual([1, 19])
  await button('Restore all parts').click()
  await eventually(summary).toBe('41 found, 0 selected')
  // The browser itself logs the two refused requests.
  expect(problems).toEqual(Array(2).fill(expect.stringContaining('status of 503')))
})

test(
  'wide or narrow, the header stays pinned over its columns, also under the mask, and ends with the table',
  async () => {
    const { page, problems, demo, rows } = await openAdmin()
    const head = demo.locator('thead')
    const frame = demo.getByRole('region', { name: 'Parts' })
    const headTop = async () => Math.round((await rectOf(head)).top)
    for (const width of [360, 1200]) {
      await page.setViewportSize({ width, height: 600 })
      await page.evaluate((top) => scrollBy(0, top), (await rectOf(frame)).top + 60)
      await frame.evaluate((el) => el.scrollBy(1000, 0))
      await eventually(headTop).toBe(64)
      expect((await rectOf(head.locator('th').last())).left)
        .toBe((await rectOf(rows.first().locator('td').last())).left)

      // The request is held until the mask has been looked at.
      let release
      const seen = new Promise((resolve) => { release = resolve })
      await page.route('**/api/parts?*', (route) => seen.then(() => route.continue()), { times: 1 })
      const { x, y } = await rectOf(head.getByText('Depot'))
      await page.mouse.click(x + 5, y + 5)
      const mask = demo.locator('[data-knack-loading]')
      await eventually(() => mask.count()).toBe(1)
      expect(await headTop()).toBe(64)
      expect(Math.abs((await rectOf(mask)).left - (await rectOf(frame)).left)).toBeLessThanOrEqual(1)
      release()
      await eventually(() => mask.count()).toBe(0)
      expect(await headTop()).toBe(64)

      await page.evaluate((top) => scrollBy(0, top), (await rectOf(frame)).bottom - 100)
      await eventually(async () => Math.abs((await rectOf(head)).bottom - (await rectOf(demo.locator('table'))).bottom))
        .toBeLessThan(1)
    }
    expect(problems).toEqual([])
  },
)

test('the URL keeps the view, through Back and a reload', async () => {
  const { page, problems, demo, press, loaded } = await openAdmin()
  const view = async () => [new URL(page.url()).search, await demo.getByText(/^\d+ of \d+$/).textContent()]
  for (const name of ['Next page', 'Next page']) await press(name)
  await demo.getByLabel('Material', { exact: true }).selectOption('Brass')
  await eventually(view).toEqual(['?material=Brass', '1 of 2'])
  await page.goBack()
  await eventually(view).toEqual(['?page=3', '3 of 5'])
  await page.reload()
  await loaded()
  expect([await view(), problems]).toEqual([['?page=3', '3 of 5'], []])
})
