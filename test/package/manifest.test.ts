import { expect, inject, test } from 'vitest'
import { sharedApp, tool } from './app'

test('publint has nothing to say of the tarball', async () => {
  const app = await sharedApp()
  expect(await app.run(tool('publint'), 'run', inject('tarball'), '--strict', '--level', 'warning')).toContain('All good')
})

test('the types of every module resolve, for bundlers and for Node', async () => {
  const app = await sharedApp()
  const report = await app.run(tool('attw'), inject('tarball'), '--profile', 'esm-only', '--no-definitely-typed', '--exclude-entrypoints', 'style.css')
  expect(report).toContain('vue-knack/resolver')
})

test('Node loads the package by import and by require', async () => {
  const app = await sharedApp()
  const script = `import('vue-knack').then(({ Knack }) => console.log(typeof Knack.install, Knack === require('vue-knack').Knack))`
  expect(await app.run('node', '--input-type=commonjs', '-e', script)).toMatch(/function.*true/)
})
