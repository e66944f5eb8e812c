import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { apiPlugin } from './api-plugin'

export default defineConfig({
  plugins: [vue(), apiPlugin()],
  resolve: { alias: [{ find: /^vue-knack$/, replacement: fileURLToPath(new URL('../src/index.ts', import.meta.url)) }] },
})
