import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sharedApp, tool } from './app'

test.each([
  ['jsdom', 'locked'],
  ['happy-dom', 'locked'],
  ['jsdom', 'oldest'],
] as const)('a user\'s tests mount everything in %s, with the %s Vue', async (environment, vue) => {
  const app = await sharedApp(vue)
  app.write({ 'mount.test.js': readFileSync('test/package/users-test.js', 'utf8') })
  expect(await app.run(tool('vitest'), 'run', '--globals', '--environment', environment)).toMatch(/Tests.*\d+ passed/)
})
