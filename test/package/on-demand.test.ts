import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, type PluginOption, type Rolldown } from 'vite'
import { expect, test } from 'vitest'
import { valuesOf } from '../../scripts/generate/entries.mjs'
import { sharedApp } from './app'

const features: Record<string, string[]> = JSON.parse(readFileSync('features.json', 'utf8'))

/** The modules, and all that their source imports at run time. */
function withImports(paths: string[]) {
  const all = new Set(paths)
  for (const path of all) {
    const source = readFileSync(`${path}.ts`, 'utf8')
    for (const [, from] of source.matchAll(/^(?:import|export) (?!type\b)[\w\s{},*$]+ from '(\..*)'/gm)) {
      all.add(posix.join(path, '..', from))
    }
  }
  return all
}

/** Builds an app, and lists the package's modules that have code in it. */
async function shippedBy(main: string, plugins: PluginOption[] = []) {
  const app = await sharedApp()
  app.write({ 'index.html': '<script type="module" src="./main.js"></script>', 'main.js': main })
  const { output } = await build({
    root: app.root, configFile: false, logLevel: 'warn', plugins: [vue(), plugins], build: { write: false },
    define: { 'process.env.NODE_ENV': '"production"' },
  }) as Rolldown.RolldownOutput
  return output.flatMap(chunk => chunk.type === 'chunk' ? Object.entries(chunk.modules) : [])
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .flatMap(([id]) => /node_modules\/vue-knack\/dist\/(.*)\.mjs$/.exec(id)?.[1] ?? [])
}

test.each(Object.entries(features))('importing %s brings only it and what it is built on', async (_, paths) => {
  const names = paths.flatMap(valuesOf).join(', ')
  const shipped = await shippedBy(`import { ${names} } from 'vue-knack'\nconsole.log(${names})`)
  const allowed = withImports(paths)
  expect(shipped).toEqual(expect.arrayContaining(paths.filter(path => valuesOf(path).length)))
  expect(shipped.filter(path => !allowed.has(path))).toEqual([])
})

test('no module has a side effect, even for a bundler that does not take our word', async () => {
  const distrust: PluginOption = {
    name: 'distrust',
    transform: (code, id) => id.includes('node_modules/vue-knack/') ? { code, moduleSideEffects: true } : null,
  }
  const shipped = await shippedBy('import { KnackConfig } from \'vue-knack\'\nconsole.log(KnackConfig)', [distrust])
  const allowed = withImports(['src/config'])
  expect(shipped).toContain('src/config')
  expect(shipped.filter(path => !allowed.has(path))).toEqual([])
})
