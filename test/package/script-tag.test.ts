import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from 'playwright'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, openPage, rectOf } from '../e2e/browser'
import { sharedApp } from './app'

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

const { unpkg, jsdelivr } = JSON.parse(readFileSync('package.json', 'utf8'))

const BODY = `<div id="app">
  <h1 style="height: 300px" v-resize="size => width = size.width">{{ width }}</h1>
  <nav v-affix="20">{{ zIndex }}</nav>
  <aside v-if="open" v-clickoutside="() => open = false">Open</aside>
  <ul v-infinite-scroll="load" style="height: 120px; overflow: auto">
    <li v-for="row in rows" style="height: 50px"></li>
  </ul>
  <knack-affix position="bottom" style="margin-top: 3000px" v-slot="{ fixed }">
    <footer>{{ fixed }}</footer>
  </knack-affix>
</div>
<script>
  Vue.createApp({
    setup: () => ({ zIndex: Knack.useZIndex().zIndex }),
    data: () => ({ width: 0, open: true, rows: 0 }),
    methods: { load() { this.rows += 2 } },
  }).use(Knack, { zIndex: 3000 }).mount('#app')
</script>`

async function open(vue: 'locked' | 'oldest', scripts: string[], body: string) {
  const app = await sharedApp(vue)
  const tags = scripts.map(path => `<script src="../node_modules/${path}"></script>`).join('')
  app.write({ 'index.html': `<!doctype html><meta charset="utf-8">${tags}<body style="margin: 0">${body}` })
  return openPage(browser, pathToFileURL(join(app.root, 'index.html')).href)
}

test.each([
  ['locked', 'vue.global.prod.js', unpkg],
  ['locked', 'vue.global.js', './dist/vue-knack.global.js'],
  ['oldest', 'vue.global.js', jsdelivr],
] as const)('every core behaviour works on a plain page: the %s Vue\'s %s, then %s', async (vue, vueFile, file) => {
  const { page, problems } = await open(vue, [`vue/dist/${vueFile}`, `vue-knack/${file}`], BODY)
  const text = (selector: string) => expect.poll(() => page.textContent(selector), { timeout: 10_000 })
  await text('h1').toBe(String(await page.evaluate(() => document.body.clientWidth)))
  await text('nav').toBe('3000')
  await text('footer').toBe('true')
  await expect.poll(() => page.locator('li').count(), { timeout: 10_000 }).toBe(4)
  await page.click('h1')
  await page.locator('aside').waitFor({ state: 'detached' })
  await page.evaluate(() => scrollTo(0, 800))
  await expect.poll(async () => (await rectOf(page.locator('nav'))).top, { timeout: 10_000 }).toBe(20)
  expect(problems).toEqual([])
})

test.each([
  ['./dist/vue-knack.global.js', 1],
  [unpkg, 0],
])('for a bad option, %s gives %i warnings', async (file, count) => {
  const body = '<script>Vue.createApp({}).use(Knack, { zIndex: "high" })</script>'
  const { problems } = await open('locked', ['vue/dist/vue.global.prod.js', `vue-knack/${file}`], body)
  expect(problems).toEqual(Array(count).fill(expect.stringContaining('[vue-knack]')))
})

test('a tag that comes before Vue\'s says so', async () => {
  const { problems } = await open('locked', [`vue-knack/${unpkg}`, 'vue/dist/vue.global.prod.js'], '')
  expect(problems).toEqual([expect.stringContaining('[vue-knack] Put Vue\'s script tag before')])
})
