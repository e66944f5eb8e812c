import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const path = name => fileURLToPath(new URL(name, import.meta.url))

/** A file of this folder, with the library and Vue's production build, as a script that sets one global. */
export async function buildScript(entry, name) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias: { 'vue-knack': path('../../src/index.ts'), 'vue': 'vue/dist/vue.esm-browser.prod.js' } },
    build: { write: false, lib: { entry: path(entry), formats: ['iife'], name } },
  })
  return output[0].code
}
