import { execFile } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { preview } from 'vite'

/** Builds the docs of a checkout, and serves them as plain files on a free loopback port. */
export async function startSite(checkout = '.') {
  const outDir = await mkdtemp(join(tmpdir(), 'vue-knack-site-'))
  const remove = () => rm(outDir, { recursive: true, force: true })
  const { stderr } = await promisify(execFile)(
    'npm',
    ['run', 'docs:build', '--', '--outDir', outDir],
    { cwd: checkout },
  )
    .catch(error => remove().then(() => Promise.reject(error)))
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  return { url: server.resolvedUrls!.local[0], printed: stderr, close: () => server.close().then(remove) }
}
