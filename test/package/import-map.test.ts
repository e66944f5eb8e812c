import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename, dirname, join } from 'node:path'
import type { Browser } from 'playwright'
import { build } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage, rectOf } from '../e2e/browser'
import { sharedApp, type App } from './app'

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

/** The manual's import maps, pointed at the installed packages. */
const [singleFile, modules] = [...readFileSync('docs/installation.md', 'utf8').matchAll(/"importmap">([^<]+)/g)]
  .map(([, map]) => map.replaceAll('https://unpkg.com/', '/node_modules/').replace(/@\d+\//g, '/'))

// The base of the z-index is a bad option, which only a development build points out.
const MAIN = `import { createApp, h, ref, withDirectives } from 'vue'
import Knack, { showConfirm, usePopper, vAffix, vResize } from 'vue-knack'
createApp({
  setup() {
    const [width, answer, anchor, popup] = [ref(0), ref(''), ref(), ref()]
    usePopper(anchor, popup)
    const measure = { handler: size => { width.value = size.width }, debounce: 1 }
    const ask = () => showConfirm('Delete?').then(() => { answer.value = 'answered' })
    return () => h('main', { style: 'height: 3000px' }, [
      withDirectives(h('h1', { style: 'width: 200px; height: 200px' }, width.value), [[vResize, measure]]),
      withDirectives(h('nav', 'Menu'), [[vAffix, 20]]),
      h('button', { ref: anchor, onClick: ask }, 'Ask'),
      h('aside', { ref: popup }, 'Hint'),
      h('output', answer.value),
    ])
  },
}).use(Knack).mount('#app')
createApp({}).use(Knack, { zIndex: 'high' })`

/** Serves the app's files as they are, and uses its page. Resolves with what the console showed. */
async function visit(app: App, head: string) {
  app.write({ 'index.html': `<!doctype html><link rel="icon" href="data:,">${head}<div id="app"></div>` })
  const server = createServer(({ url = '' }, response) => {
    const type = url.endsWith('.html') ? 'text/html' : 'text/javascript'
    readFile(join(dirname(app.root), url)).then(
      body => response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body),
      () => response.writeHead(404).end(),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const { port } = server.address() as AddressInfo

  const { page, problems } = await openPage(browser, `http://127.0.0.1:${port}/${basename(app.root)}/index.html`)
  const poll = <T>(read: () => T) => expect.poll(read, { timeout: 10_000, message: problems.join('\n') })
  await poll(() => page.locator('h1').allTextContents()).toEqual(['200'])
  await page.click('text=Ask')
  await page.click('dialog >> text=OK')
  await poll(() => page.textContent('output')).toBe('answered')
  await poll(async () => {
    await page.evaluate(() => scrollTo(0, 800))
    return (await rectOf(page.locator('nav'))).top
  }).toBe(20)
  return problems
}

const WARNING = expect.stringMatching(/\[vue-knack\].*zIndex/)

test.each([
  { title: 'the ordinary modules', map: modules, problems: [] },
  { title: 'the single file', map: singleFile, problems: [] },
  { title: 'the development file', map: singleFile.replace(/(knack\.esm-browser)\.prod/, '$1'), problems: [WARNING] },
])('a page with no bundler works through an import map of $title', async ({ map, problems }) => {
  const app = await sharedApp()
  const head = `<script type="importmap">${map}</script><script type="module">${MAIN}</script>`
  expect(await visit(app, head)).toEqual(problems)
})

test.each([
  { mode: 'development', problems: [WARNING] },
  { mode: 'production', problems: [] },
])('a bundler keeps the warnings in development alone: $mode', async ({ mode, problems }) => {
  const app = await sharedApp()
  app.write({ 'main.js': MAIN })
  await build({
    root: app.root,
    configFile: false,
    logLevel: 'warn',
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      '__VUE_OPTIONS_API__': true,
      '__VUE_PROD_DEVTOOLS__': false,
      '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__': false,
    },
    build: { minify: false, rolldownOptions: { input: join(app.root, 'main.js'), output: { entryFileNames: 'a.js' } } },
  })
  expect(await visit(app, '<script type="module" src="dist/a.js"></script>')).toEqual(problems)
  const shipsWarnings = readFileSync(join(app.root, 'dist/a.js'), 'utf8').includes('core/options/misuse')
  expect(shipsWarnings).toBe(mode === 'development')
})
