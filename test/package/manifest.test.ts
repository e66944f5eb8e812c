import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, inject, test } from 'vitest'
import { sharedApp, tool } from './app'

test('publint has nothing to say of the tarball', async () => {
  const app = await sharedApp()
  const report = await app.run(tool('publint'), 'run', inject('tarball'), '--strict', '--level', 'warning')
  expect(report).toContain('All good')
})

test('the types of every module resolve, for bundlers and for Node', async () => {
  const app = await sharedApp()
  const options = ['--profile', 'esm-only', '--no-definitely-typed']
  const report = await app.run(tool('attw'), inject('tarball'), ...options)
  expect(report).toContain('vue-knack/resolver')
})

test('Node loads the package by import and by require', async () => {
  const app = await sharedApp()
  const script = `import('vue-knack')
    .then(({ Knack }) => console.log(typeof Knack.install, Knack === require('vue-knack').Knack))`
  expect(await app.run('node', '--input-type=commonjs', '-e', script)).toMatch(/function.*true/)
})

test('the code and the types import only packages that the manifest declares', async () => {
  const installed = join((await sharedApp()).root, '../node_modules/vue-knack')
  const read = (file: string) => readFileSync(join(installed, file), 'utf8')
  const { dependencies, peerDependencies } = JSON.parse(read('package.json'))
  const imported = readdirSync(installed, { recursive: true, encoding: 'utf8' })
    .filter(file => /^dist.*\.(mjs|d\.mts)$/.test(file))
    .flatMap(file => ts.preProcessFile(read(file)).importedFiles)
    .flatMap(({ fileName }) => fileName.match(/^(@[^/]+\/)?[^./][^/]*/)?.[0] ?? [])
  expect(new Set(imported)).toEqual(new Set(Object.keys({ ...dependencies, ...peerDependencies })))
})
