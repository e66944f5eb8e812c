import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { sidebarOf } from '../../docs/.vitepress/navigation'
import { copyCheckout } from './copy'

const copy = copyCheckout()
afterAll(copy.remove)

test.each([
  ['', 'Give one name'],
  ['long press', 'Give one name'],
  ['LongPress', 'not a valid name'],
  ['../up', 'not a valid name'],
  ['use-drag', 'needs no prefix'],
  ['affix', 'already exists'],
  ['resize-observer', 'clash with useResizeObserver'],
  ['show', 'Vue\'s own'],
  ['nuxt', 'docs/nuxt.md already exists'],
])('the name "%s" is refused, and nothing is written', async (name, reason) => {
  expect(await copy.sh(`node scripts/new.mjs ${name}`)).toEqual({ code: 1, printed: expect.stringContaining(reason) })
  expect(copy.git('status', '--porcelain')).toBe('')
})

test('a new feature is exported, registered, typed and listed, and passes the checks', async () => {
  expect(await copy.sh('npm run new -- long-press')).toMatchObject({ code: 0 })
  const changed = copy.git('ls-files', '--modified', '--others', '--exclude-standard')
    .split('\n').filter(file => /\.(ts|vue)$/.test(file))
  expect(changed)
    .toEqual(expect.arrayContaining(['test/browser/long-press.test.ts', 'playground/demos/long-press-basic.vue']))
  expect(readFileSync(copy.path('docs/long-press.md'), 'utf8')).toContain('| `disabled` |')
  expect(JSON.stringify(sidebarOf(copy.path('docs')))).toContain('Long press')

  const checks = [
    `npx eslint ${changed.join(' ')}`,
    'npm run typecheck',
    'npm run build',
    'npx vitest run --project chromium long-press',
  ]
  for (const check of checks) {
    const { code, printed } = await copy.sh(check)
    expect(code, printed).toBe(0)
  }
  const probe = `import Knack, { useLongPress } from './dist/index.mjs'
    import { KnackResolver } from './dist/resolver.mjs'
    import { createApp } from 'vue'
    console.log(useLongPress.name, !!createApp({}).use(Knack).directive('long-press'),
      KnackResolver()[1].resolve('LongPress').name)`
  expect((await copy.sh(`node --input-type=module -e "${probe}"`)).printed).toBe('useLongPress true vLongPress\n')
  // The Nuxt module imports what this lists.
  expect(readFileSync(copy.path('src/names.ts'), 'utf8')).toMatch(/'useLongPress'[^]*'vLongPress'/)
})

test('a stale generated file fails the check', async () => {
  copy.git('checkout', 'HEAD', '--', 'src/names.ts')
  expect(await copy.sh('npm run generate -- --check'))
    .toEqual({ code: 1, printed: expect.stringMatching(/--check\s+src\/names.ts is stale.*\s*$/) })
})
