import { readFileSync, writeFileSync } from 'node:fs'
import { defineBuildConfig } from 'unbuild'
import { build } from 'vite'
import { forOldVue } from './scripts/oldVueTypes'

const NEEDS_VUE = 'if(typeof Vue=="undefined")throw Error("[vue-knack] Put Vue\'s script tag before this one.");'

/** One file for a script tag. The development one keeps the warnings, as Vue's own does. */
async function buildGlobal(mode: 'development' | 'production', fileName: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      emptyOutDir: false,
      target: 'es2022',
      minify: mode === 'production',
      lib: { entry: 'src/global.ts', name: 'Knack', formats: ['iife'], fileName: () => fileName },
      rolldownOptions: { external: ['vue'], output: { globals: { vue: 'Vue' }, banner: NEEDS_VUE } },
    },
  })
}

/** The stylesheet's parts, in one file. */
async function buildStyle(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    build: { emptyOutDir: false, cssMinify: false, rolldownOptions: { input: 'src/style.css', output: { assetFileNames: 'style.css' } } },
  })
}

export default defineBuildConfig({
  entries: ['src/index', 'src/nuxt', 'src/resolver'],
  declaration: 'node16',
  externals: ['@nuxt/schema'],
  rollup: {
    esbuild: { target: 'es2022' },
    // Bundlers split by module: in one file, every page of an app would get all that any page uses.
    output: { preserveModules: true, preserveModulesRoot: '.' },
  },
  hooks: {
    async 'rollup:done'() {
      writeFileSync('dist/index.d.mts', forOldVue(readFileSync('dist/index.d.mts', 'utf8')))
      await buildStyle()
      await buildGlobal('development', 'vue-knack.global.js')
      await buildGlobal('production', 'vue-knack.global.prod.js')
    },
  },
})
