import { defineBuildConfig } from 'unbuild'
import { build } from 'vite'

/** One file for a script tag. The development one keeps the warnings, as Vue's own does. */
async function buildGlobal(mode: 'development' | 'production', fileName: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      emptyOutDir: false,
      minify: mode === 'production',
      lib: { entry: 'src/global.ts', name: 'Knack', formats: ['iife'], fileName: () => fileName },
      rolldownOptions: { external: ['vue'], output: { globals: { vue: 'Vue' } } },
    },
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
      await buildGlobal('development', 'vue-knack.global.js')
      await buildGlobal('production', 'vue-knack.global.prod.js')
    },
  },
})
