import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { chromium } from 'playwright'
import { build, preview } from 'vite'
import { chromiumLaunchOptions } from '../scripts/browser.mjs'

/** Builds the benchmark's pages for production, serves them, and starts a Chromium to open them in. */
export async function startSite({ minify = true } = {}) {
  const outDir = mkdtempSync(join(tmpdir(), 'knack-bench-'))
  const config = {
    configFile: false,
    logLevel: 'error',
    root: resolve('bench/page'),
    resolve: { alias: { 'vue-knack': resolve('src/index.ts') } },
    build: {
      outDir,
      minify,
      rolldownOptions: { input: ['bench/page/index.html', 'bench/page/idle-affix.html'].map(file => resolve(file)) },
    },
  }
  await build(config)
  const server = await preview(config)
  const browser = await chromium.launch(chromiumLaunchOptions())

  return {
    version: browser.version(),
    /** Each page has its own context, and so its own process and heap. */
    async open(path = '') {
      const page = await browser.newPage({ viewport: { width: 1000, height: 700 } })
      await page.goto(server.resolvedUrls.local[0] + path)
      return { page, cdp: await page.context().newCDPSession(page) }
    },
    async close() {
      await browser.close()
      await server.close()
      rmSync(outDir, { recursive: true })
    },
  }
}
