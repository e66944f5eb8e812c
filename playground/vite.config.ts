import { readFile } from 'node:fs/promises'
import { text } from 'node:stream/consumers'
import { setTimeout as wait } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { codeToTokens } from 'shiki'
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

const TOKENS = '?tokens'

/** Gives a demo's source as lines of coloured tokens, for `import('x.vue?tokens')`. */
const highlight: Plugin = {
  name: 'playground-highlight',
  enforce: 'pre',
  async resolveId(id, importer) {
    const file = id.endsWith(TOKENS) && await this.resolve(id.slice(0, -TOKENS.length), importer)
    // With another ending, or the Vue plugin would compile it.
    return file ? `\0${file.id}.tokens` : undefined
  },
  async load(id) {
    const file = /^\0(.*)\.tokens$/.exec(id)?.[1]
    if (!file) return
    this.addWatchFile(file)
    const source = (await readFile(file, 'utf8')).replace(/^<!--[^]*?-->\s*/, '')
    const themes = { light: 'github-light-default', dark: 'github-dark-default' } as const
    const { tokens } = await codeToTokens(source, { lang: 'vue', themes, defaultColor: false })
    const lines = tokens.map(line => line.map(({ content, htmlStyle }) => ({ content, style: htmlStyle })))
    return `export default ${JSON.stringify(lines)}`
  },
}

export default defineConfig({
  plugins: [highlight, vue(), api],
  resolve: { alias: [{ find: /^vue-knack$/, replacement: pathOf('../src/index.ts') }] },
})
