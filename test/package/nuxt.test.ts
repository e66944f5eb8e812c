import { spawn } from 'node:child_process'
import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { launchBrowser, openPage, rectOf } from '../e2e/browser'
import { createApp, tool, userEnv } from './app'
import type { App } from './app'
import { configOf, sites } from './nuxt-app'

let app: App
let browser: Browser
const servers: ChildProcess[] = []
const urls: Record<string, string> = {}
const poll = <T>(read: () => T) => expect.poll(read, { timeout: 10_000 })

/** Resolves with all that Nuxt printed, its warnings included. */
const nuxt = (command: string) =>
  app.run('sh', '-c', `NUXT_TELEMETRY_DISABLED=1 node_modules/.bin/nuxt ${command} 2>&1`)

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

async function serve(site: string) {
  await nuxt(`build ${site}`)
  const port = await freePort()
  const env = { ...userEnv, HOST: '127.0.0.1', PORT: `${port}` }
  const cwd = join(app.root, site)
  servers.push(spawn('node', ['.output/server/index.mjs'], { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] }))
  urls[site] = `http://127.0.0.1:${port}`
  await vi.waitFor(() => fetch(urls[site]), { timeout: 20_000 })
}

beforeAll(async () => {
  app = await createApp(['nuxt@4.4.5', '@vueuse/nuxt@14'])
  app.write(sites)
  await Promise.all(['module', 'plugin'].map(serve))
  browser = await launchBrowser()
})

afterAll(async () => {
  for (const server of servers) server.kill()
  await browser?.close()
})

async function expectPinned(page: Page, selector: string, top: number) {
  await poll(async () => {
    await page.evaluate(() => scrollTo(0, 1000))
    return (await rectOf(page.locator(selector))).top
  }).toBe(top)
  await page.evaluate(() => scrollTo(0, 0))
}

async function useEverything(page: Page) {
  const text = (selector: string) => poll(() => page.textContent(selector))
  await text('#width').toBe('200')
  await page.click('button')
  await text('#width').toBe('300')
  await text('#outside').toBe('0')
  await page.click('#layers')
  await text('#outside').toBe('1')

  await poll(() => page.locator('li').count()).toBe(10)
  await page.locator('ul').evaluate(list => list.scrollTo(0, list.scrollHeight))
  await poll(() => page.locator('li').count()).toBe(20)

  await expectPinned(page, '#affix', 10)
  await expectPinned(page, '#component', 50)

  await page.click('#prompt')
  await page.fill('dialog input', 'Notes')
  await page.click('dialog >> text=OK')
  await text('#answer').toBe('Notes')
  await page.click('#confirm')
  await page.click('dialog >> text=Cancel')
  await text('#answer').toBe('cancel')
}

describe.each(['module', 'plugin'])('a site set up by the %s', (site) => {
  test('hydrates in silence, and works before and after client-side navigation', async () => {
    const { page, problems } = await openPage(browser, urls[site])
    let loads = 0
    page.on('load', () => loads++)
    await useEverything(page)
    expect(await page.textContent('#layers')).toBe('3000 3001')
    await page.click('text=Affix')
    await expectPinned(page, '#alone', 10)
    await page.click('text=Everything')
    await useEverything(page)
    expect({ problems, loads }).toEqual({ problems: [], loads: 0 })
  })

  test('gives concurrent requests the same z-index values', async () => {
    const answers = await Promise.all(Array.from({ length: 12 }, async () => {
      const response = await fetch(urls[site])
      return [response.status, (await response.text()).match(/id="layers">(.*?)</)?.[1]]
    }))
    expect(answers).toEqual(Array(12).fill([200, '3000 3001']))
  })
})

describe('the module', () => {
  /** The features in the scripts that a page runs, each known by a string that minifying leaves alone. */
  async function featuresOf(path: string, pinned: string) {
    const { page } = await openPage(browser, urls.module + path)
    await expectPinned(page, pinned, 10)
    // The links that Nuxt prefetches when idle are other pages' code.
    const scripts = await page.locator('script[src], link[rel=modulepreload]').evaluateAll(tags =>
      tags.map(tag => (tag as HTMLScriptElement).src ?? (tag as HTMLLinkElement).href))
    const code = (await Promise.all(scripts.map(async url => (await fetch(url)).text()))).join()
    const marks = {
      affix: 'data-affixed',
      resize: 'quiet',
      clickOutside: 'aria-controls',
      infiniteScroll: 'infinite-scroll-',
    }
    return Object.entries(marks).filter(([, mark]) => code.includes(mark)).map(([feature]) => feature)
  }

  test('ships no other feature to a page that uses only v-affix', async () => {
    expect(await featuresOf('/', '#affix')).toEqual(['affix', 'resize', 'clickOutside', 'infiniteScroll'])
    expect(await featuresOf('/affix', '#alone')).toEqual(['affix'])
  })

  test('renders a table\'s initial rows, and asks only for the next page', async () => {
    expect(await (await fetch(`${urls.module}/table`)).text()).toContain('>Part 1<')
    const { page, problems } = await openPage(browser, `${urls.module}/table`)
    await page.waitForLoadState('networkidle')
    await page.click('#row')
    await poll(() => page.textContent('#row')).toBe('Part 2')
    const asked = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
    expect([asked.filter(url => url.includes('/api/')), problems]).toEqual([[`${urls.module}/api/parts?page=2`], []])
  })

  test('supplies Element\'s names', async () => {
    const { page, problems } = await openPage(browser, `${urls.module}/element`)
    await page.waitForSelector('.el-affix #busy[aria-busy=true]')
    await page.click('#ask')
    await page.click('[data-knack-part=close]')
    await poll(() => page.textContent('[data-knack-message]')).toBe('cancel')
    expect(problems).toEqual([])
  })

  /** Prepares a site with this config, and tells where each auto-imported name comes from. */
  async function prepare(site: string, config: object | string) {
    app.write({ [`${site}/nuxt.config.ts`]: configOf(config) })
    expect(await nuxt(`prepare ${site}`)).not.toMatch(/duplicate/i)
    const declared = readFileSync(join(app.root, site, '.nuxt/types/imports.d.ts'), 'utf8')
    return (name: string) => declared.match(new RegExp(`const ${name}: typeof import\\('[^']*(vueuse|vue-knack)`))?.[1]
  }

  test('keeps the shared names where VueUse is installed but its module is not in use', async () => {
    const ownerOf = await prepare('alone', { modules: ['vue-knack/nuxt'] })
    expect(['useResizeObserver', 'useInfiniteScroll', 'useMouse'].map(ownerOf))
      .toEqual(['vue-knack', 'vue-knack', undefined])
  })

  test('leaves the shared names to VueUse, whichever module comes first', async () => {
    const modules = ['vue-knack/nuxt', '@vueuse/nuxt']
    const orders = await Promise.all([
      prepare('first', { modules }),
      prepare('last', { modules: modules.toReversed() }),
    ])
    for (const ownerOf of orders) {
      expect(['useResizeObserver', 'useInfiniteScroll', 'useAffix'].map(ownerOf))
        .toEqual(['vueuse', 'vueuse', 'vue-knack'])
    }
  })

  test('types the prefixed names, the directives and its options, and leaves out what is excluded', async () => {
    app.write({
      'typed/app/app.vue': `<script setup lang="ts">
        useKnackResizeObserver(null).width.value.toFixed()
        nextKnackZIndex().toFixed()
        </script>
        <template>
          <p v-affix.bottom="10" />
          <p v-affix="'high'" />
          <KnackAffix :offset="10" />
          <KnackAffix position="left" />
        </template>`,
    })
    const modules = ['@vueuse/nuxt', 'vue-knack/nuxt']
    const ownerOf = await prepare('typed', { modules, knack: { prefix: 'Knack', exclude: ['v-resize', 'useZIndex'] } })
    expect(['useResizeObserver', 'useKnackResizeObserver', 'vAffix'].map(ownerOf))
      .toEqual(['vueuse', 'vue-knack', 'vue-knack'])
    expect(['useAffix', 'vResize', 'useKnackZIndex'].filter(ownerOf)).toEqual([])

    app.write({ 'typed/nuxt.config.ts': configOf('knack: { prefix: \'Knack\',\nzIndex: () => 1 }') })
    const printed = await Promise.all(['app', 'node'].map(part =>
      app.run(tool('vue-tsc'), '--noEmit', '-p', `typed/.nuxt/tsconfig.${part}.json`).catch(error => error.message)))
    expect(printed.join('\n').match(/^\S+\(\d+(?=,\d+\): error)/gm), printed.join('\n'))
      .toEqual(['typed/app/app.vue(7', 'typed/app/app.vue(9', 'typed/nuxt.config.ts(4'])
  })

  test.concurrent.for([
    ['zIndex: () => 1', /\[vue-knack\] nuxt: "zIndex" is a function.*by hand in a Nuxt plugin/],
    ['exclude: [\'v-afix\']', /\[vue-knack\] nuxt: "exclude" has "v-afix"/],
    ['prefix: \'my-\'', /\[vue-knack\] nuxt: "prefix" is "my-"/],
  ] as const)('refuses %s, and says why', async ([option, message], { expect }) => {
    const site = `bad-${option.split(':')[0]}`
    await expect(prepare(site, `modules: ['vue-knack/nuxt'], knack: { ${option} }`)).rejects.toThrow(message)
  })
})
