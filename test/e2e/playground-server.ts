import { mkdtemp, rm } from 'node:fs/promises'
import { readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'

export const playgroundRoot = fileURLToPath(new URL('../../playground', import.meta.url))

export const demoNames = readdirSync(join(playgroundRoot, 'demos'))
  .filter((file) => file.endsWith('.vue'))
  .map((file) => file.slice(0, -'.vue'.length))

/** Starts the playground's dev server on a free loopback port. */
export async function startPlayground() {
  // A cache of its own leaves a running `npm run dev` alone, and starts cold, as a fresh clone does.
  const cacheDir = await mkdtemp(join(tmpdir(), 'vue-knack-playground-'))
  const vite = await createServer({
    root: playgroundRoot,
    cacheDir,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  await vite.listen()
  return {
    vite,
    url: vite.resolvedUrls!.local[0],
    async close() {
      await vite.close()
      await rm(cacheDir, { recursive: true, force: true })
    },
  }
}
