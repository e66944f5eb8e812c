import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolveConfig } from 'vitepress'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { deadLinks } from '../../docs/.vitepress/links'
import { launchBrowser, openPage } from '../e2e/browser'
import { startSite } from '../e2e/docs-site'
import { copyCheckout } from './copy'

const copy = copyCheckout()
afterAll(copy.remove)

const read = (file: string) => readFileSync(copy.path(`docs/${file}`), 'utf8')
const write = (file: string, text: string) => writeFileSync(copy.path(`docs/${file}`), text)
const pagesIn = (folder: string) => readdirSync(copy.path(folder)).filter(file => file.endsWith('.md'))
const eventually = get => expect.poll(get, { timeout: 10_000 })

test.each([
  ['', 'Give one language code'],
  ['zh de', 'Give one language code'],
  ['../up', 'not a known language code'],
  ['xx', 'not a known language code'],
  ['pt-br', 'as pt-BR'],
  ['en', 'already exists'],
])('the code "%s" is refused, and nothing is written', async (code, reason) => {
  expect(await copy.sh(`node scripts/new-lang.mjs ${code}`))
    .toEqual({ code: 1, printed: expect.stringContaining(reason) })
  expect(copy.git('status', '--porcelain')).toBe('')
})

test('a new language has every page and no dead link, and a second try leaves its translations alone', async () => {
  expect(await copy.sh('npm run new:lang -- zh')).toMatchObject({ code: 0 })
  expect(pagesIn('docs/zh')).toEqual(pagesIn('docs'))
  // Without its markers, a table is not generated again.
  expect(read('zh/affix.md')).toContain('| `offset` |')
  expect(read('zh/affix.md')).not.toContain('<!-- api')

  for (const page of pagesIn('docs/zh')) write(`zh/${page}`, read(`zh/${page}`).replace(/^(##+) .* \{#/gm, '$1 标题 {#'))
  expect(await deadLinks(await resolveConfig(copy.path('docs')))).toEqual([])

  copy.commit('Translate')
  expect(await copy.sh('node scripts/new-lang.mjs zh'))
    .toEqual({ code: 1, printed: expect.stringContaining('docs/zh already exists') })
  expect(copy.git('status', '--porcelain')).toBe('')
})

test('a reader switches to it, searches it, uses its demos, and gets a newer page in English', async () => {
  // A few short pages build much sooner than the whole manual.
  const kept = { 'index.md': /^# .*/, 'resize.md': /^# .*|^\[Demo.*/gm, 'performance.md': /^# .*|^!\[.*/gm }
  for (const page of [...pagesIn('docs'), ...pagesIn('docs/zh').map(page => `zh/${page}`)]) {
    const lines = kept[page.replace('zh/', '')]
    if (lines) write(page, read(page).match(lines)!.join('\n\n'))
    else rmSync(copy.path(`docs/${page}`))
  }
  write('zh/resize.md', `${read('zh/resize.md').replace('# Resize', '# 尺寸')}\n\n观察元素的宽度变化。[新页面](later.md)\n`)
  write('zh/labels.json', read('zh/labels.json').replace('Guides', '指南'))
  write('later.md', '# Added later\n')

  const site = await startSite(copy.path('.'))
  onTestFinished(site.close)
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const viewport = { width: 1400, height: 800 }
  const { page, problems } = await openPage(browser, `${site.url}performance.html`, { viewport })
  await page.locator('html[data-theme]').waitFor()
  const switcher = page.locator('.VPNavBarTranslations')

  await switcher.hover()
  await switcher.getByRole('link', { name: '中文' }).click()
  await page.waitForURL('**/zh/performance.html')
  await page.locator('.VPSidebar').getByText('指南').waitFor()
  await eventually(() => page.locator('.vp-doc img').evaluate(image => image.naturalWidth)).toBeGreaterThan(0)

  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill('宽度')
  await page.locator('.VPLocalSearchBox a[href^="/zh/resize"]').click()
  // The chart is drawn only once it has been measured.
  await page.locator('.live-demo svg').waitFor()
  expect(await page.locator('.VPSidebar a').allTextContents())
    .toEqual(['vue-knack', 'Performance', 'Added later', '尺寸'])

  await page.getByRole('link', { name: '新页面' }).click()
  await eventually(() => page.locator('h1').textContent()).toContain('Added later')
  expect(await switcher.locator('a').getAttribute('href')).toBe('/zh/')
  expect(problems).toEqual([])
})
