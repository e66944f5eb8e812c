import { text } from 'node:stream/consumers'
import { setTimeout as wait } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type Plugin } from 'vite'

const pathOf = (file: string) => fileURLToPath(new URL(file, import.meta.url))

/** Serves the demos' API under /api. */
const api: Plugin = {
  name: 'playground-api',
  configureServer(server) {
    server.middlewares.use('/api', async (request, response, next) => {
      try {
        // Loaded through Vite, so that an edited route answers with no restart.
        const { LATENCY_MS, respond } = (await server.ssrLoadModule(pathOf('api/index.ts'))) as typeof import('./api')
        const { status, json } = respond(
          new URL(request.originalUrl!, 'http://localhost'),
          request.method!,
          await text(request),
        )
        await wait(LATENCY_MS)
        response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
        response.end(JSON.stringify(json))
      } catch (error) {
        next(error)
      }
    })
  },
}

export default defineConfig({
  plugins: [vue(), api],
  resolve: { alias: [{ find: /^vue-knack$/, replacement: pathOf('../src/index.ts') }] },
})
