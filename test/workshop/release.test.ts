import { once } from 'node:events'
import { appendFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { copyCheckout } from './copy'

const copy = copyCheckout()
const methods: string[] = []
// Stands for the registry, so that even a dry run gone wrong publishes nothing.
const registry = createServer((request, response) => {
  methods.push(request.method)
  response.writeHead(404).end('{}')
})

const release = (args: string) => copy.sh(`npm_config_registry=http://127.0.0.1:${registry.address().port} `
  + `npm_config_ignore_scripts=true npm run release ${args}`)
const state = () => ['status --porcelain', 'tag', 'rev-parse HEAD'].map(command => copy.git(...command.split(' ')))

beforeAll(async () => {
  await once(registry.listen(0, '127.0.0.1'), 'listening')
  copy.git('tag', 'v0.0.1')
  const commits = [
    { file: 'core/thing.ts', subject: 'Add a thing' },
    { file: 'test/node/page.ts', subject: 'Test it' },
    { file: 'core/thing.ts', subject: 'Mend the thing' },
  ]
  for (const { file, subject } of commits) {
    appendFileSync(copy.path(file), '\n')
    copy.commit(subject)
  }
})

afterAll(() => {
  registry.close()
  copy.remove()
})

test.each([
  '-- 9.0.0 --ci --dry-run',
  '--dry-run -- 9.0.0 --ci',
])('"%s" shows each step and the notes, and changes nothing', async (args) => {
  const before = state()
  const { code, printed } = await release(args)
  expect(code, printed).toBe(0)
  expect(printed)
    .toMatch(/npm run check[^]*npm test[^]*npm version 9\.0\.0[^]*npm publish .*--dry-run[^]*git tag[^]*v9\.0\.0/)
  expect(printed).toMatch(/New:\s+- Add a thing\s+Improved:\s+- Mend the thing/)
  expect(printed).not.toMatch(/- (Test it|Start)/)
  expect([state(), methods.filter(method => method !== 'GET')]).toEqual([before, []])
})

test('a dirty tree is refused', async () => {
  writeFileSync(copy.path('core/stray.ts'), '')
  const result = await release('-- --ci --dry-run')
  rmSync(copy.path('core/stray.ts'))
  expect(result).toEqual({ code: 1, printed: expect.stringMatching(/dirty[^]*core\/stray\.ts/) })
})
