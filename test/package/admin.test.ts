import { readdirSync, readFileSync } from 'node:fs'
import { preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage, rectOf } from '../e2e/browser'
import { sharedApp, tool } from './app'

const FOLDER = 'test/package/admin'
const read = (name: string) => readFileSync(`${FOLDER}/${name}`, 'utf8')
const ON_ELEMENT = Object.fromEntries(readdirSync(FOLDER).map(name => [name, read(name)]))

/** The steps of docs/from-element.md. */
function move(name: string, text: string) {
  if (name === 'App.vue') {
    return text.replace('\n', '\nimport { KnackOutlet } from \'vue-knack\'\n')
      .replace('<router-view />', '$&<KnackOutlet />')
  }
  if (name !== 'main.ts') return text.replaceAll('from \'element-plus\'', 'from \'vue-knack/element\'')
  return text.replace('app.mount', `import KnackElement from 'vue-knack/element'
    import 'vue-knack/element.css'
    import { zhCN } from 'vue-knack/labels'
    app.use(KnackElement, { labels: () => i18n.global.locale.value === 'zh' ? zhCN : undefined })
    app.mount`)
}

const MOVED = Object.fromEntries(Object.entries(ON_ELEMENT).map(([name, text]) => [name, move(name, text)]))

const TOOLING = {
  'vite.config.mjs': `import vue from ${JSON.stringify(import.meta.resolve('@vitejs/plugin-vue'))}
    export default { plugins: [vue()], build: { minify: false } }`,
  'styles.d.ts': 'declare module \'*.css\'',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true, noEmit: true, skipLibCheck: true, target: 'es2022', module: 'esnext', moduleResolution: 'bundler',
      types: ['element-plus/global'],
    },
    include: ['*.ts', '*.vue'],
  }),
}

async function serve(files) {
  const app = await sharedApp()
  app.write({ ...files, ...TOOLING })
  await Promise.all([app.run(tool('vue-tsc')), app.run(tool('vite'), 'build')])
  const server = await preview({ root: app.root, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  return server.resolvedUrls.local[0]
}

const poll = look => expect.poll(look, { timeout: 10_000 })

test.each([
  ['on Element Plus', ON_ELEMENT, '.el-message-box', '.el-loading-mask'],
  ['once moved', MOVED, '[data-knack-message-box]', '[data-knack-loading]'],
])('an admin app type-checks, builds and works %s', async (_, files, boxSelector, maskSelector) => {
  const [url, browser] = await Promise.all([serve(files), launchBrowser()])
  onTestFinished(() => browser.close())
  // A light app on a dark system.
  const { page, problems } = await openPage(browser, 'about:blank', { colorScheme: 'dark' })
  const box = page.locator(`${boxSelector}:visible`)
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).first().click()
  const answer = name => press(name, box).then(() => box.waitFor({ state: 'detached' }))
  const lightnessOfBox = () => box.evaluate(el => Number(getComputedStyle(el).backgroundColor.match(/\d+/)[0]))
  const waiting = []
  await page.route('**/api/**', route => waiting.push(route))
  async function reply(maskText, json) {
    await page.locator(maskSelector).getByText(maskText).waitFor()
    await poll(() => waiting.length).toBe(1)
    await waiting.pop().fulfill({ json })
    await page.locator(maskSelector).getByText(maskText).waitFor({ state: 'hidden' })
  }

  await page.goto(url)
  await reply('Fetching orders', [{ id: 1, name: 'Oak desk' }, { id: 2, name: 'Ash shelf' }])
  await press('Delete')
  expect(await lightnessOfBox()).toBe(255)
  await answer('Cancel')
  await page.getByText('Kept, by cancel').waitFor()
  await press('Rename')
  await box.getByRole('textbox').fill('Elm desk')
  await answer('OK')
  await page.getByRole('cell', { name: 'Elm desk' }).waitFor()

  await press('中文')
  await press('Dark')
  await press('Notes')
  await box.getByText('暂无数据').waitFor()
  expect(await lightnessOfBox()).toBeLessThan(40)
  await box.getByRole('button', { name: /^关闭/ }).click()
  await page.getByText('Notes: cancel').waitFor()
  for (const [json, text] of [[{ error: 'It has shipped' }, 'It has shipped'], [{}, 'Order 1']]) {
    await press('Delete')
    await press('确定', box)
    await reply('Please wait', json)
    await page.getByRole('alert').getByText(text).waitFor()
  }
  await page.getByText('It has shipped').waitFor({ state: 'hidden' })
  expect(await page.getByRole('cell', { name: /desk|shelf/ }).allTextContents()).toEqual(['Ash shelf'])

  await page.getByRole('link', { name: 'Activity' }).click()
  await page.getByText('Click elsewhere').waitFor()
  await page.getByText('Event 2', { exact: true }).click()
  await page.getByText('Click elsewhere').waitFor({ state: 'detached' })
  for (const count of [30, 40]) {
    await page.locator('ul').evaluate(list => list.scrollTo(0, list.scrollHeight))
    await poll(() => page.locator('li').count()).toBe(count)
  }
  await page.evaluate(() => scrollTo(0, 800))
  await poll(async () => (await rectOf(page.locator('.el-affix--fixed button'))).top).toBe(10)
  expect(problems).toEqual(files === MOVED ? [] : [expect.stringContaining('about to be deprecated')])
})
