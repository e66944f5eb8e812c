import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { defineBuildConfig } from 'unbuild'
import { build } from 'vite'
import { guardMode } from './scripts/guardMode'
import { forOldVue } from './scripts/oldVueTypes'

const NEEDS_VUE = 'if(typeof Vue=="undefined")throw Error("[vue-knack] Put Vue\'s script tag before this one.");'

const BROWSER_BUILDS = {
  'global': { entry: 'src/global.ts', format: 'iife', output: { globals: { vue: 'Vue' }, banner: NEEDS_VUE } },
  'esm-browser': { entry: 'src/index.ts', format: 'es', output: {} },
} as const

/** One file that needs only Vue. The development one keeps the warnings, as Vue's own does. */
async function buildForBrowser(kind: keyof typeof BROWSER_BUILDS, mode: 'development' | 'production'): Promise<void> {
  const { entry, format, output } = BROWSER_BUILDS[kind]
  const minify = mode === 'production'
  await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      emptyOutDir: false,
      target: 'es2022',
      minify,
      lib: { entry, name: 'Knack', formats: [format], fileName: () => `vue-knack.${kind}${minify ? '.prod' : ''}.js` },
      // Left to itself, Vite keeps the white space of an ES library.
      rolldownOptions: { external: ['vue'], output: { ...output, minify: minify || 'dce-only' } },
    },
  })
}

/** A stylesheet's parts, in one file. */
async function buildStyle(name: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      emptyOutDir: false,
      cssMinify: false,
      rolldownOptions: { input: `src/${name}`, output: { assetFileNames: name } },
    },
  })
}

function rewrite(file: string, change: (text: string) => string): void {
  writeFileSync(`dist/${file}`, change(readFileSync(`dist/${file}`, 'utf8')))
}

function adaptDeclarations(): void {
  // Every file, since the declarations that two entries share go to a chunk.
  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    if (file.endsWith('.d.mts')) rewrite(file, forOldVue)
  }
  // What we add to Vue's global types stays in the main entry, which a Vapor app may never import.
  rewrite('vapor.d.mts', text => `import './index.mjs';\n${text}`)
}

export default defineBuildConfig({
  entries: ['src/index', 'src/vapor', 'src/element', 'src/labels', 'src/nuxt', 'src/resolver'],
  declaration: 'node16',
  rollup: {
    esbuild: { target: 'es2022' },
    // Bundlers split by module: in one file, every page of an app would get all that any page uses.
    output: { preserveModules: true, preserveModulesRoot: '.' },
  },
  hooks: {
    'rollup:options'(_, options) {
      options.plugins.push(guardMode)
    },
    'rollup:dts:options'(_, options) {
      options.plugins = options.plugins.filter(plugin => plugin !== guardMode)
    },
    async 'rollup:done'() {
      adaptDeclarations()
      for (const name of ['style.css', 'element.css']) await buildStyle(name)
      // For `noUncheckedSideEffectImports`.
      writeFileSync('dist/stylesheet.d.mts', 'export {}\n')
      for (const kind of ['global', 'esm-browser'] as const) {
        await buildForBrowser(kind, 'development')
        await buildForBrowser(kind, 'production')
      }
    },
  },
})
