import { readFileSync } from 'node:fs'
import type { Plugin } from 'vitepress'

/** The linked files that are not pages: each one's path in the site, and on disk. */
const published = new Map<string, string>()

const isText = (file: string) => !/\.(avif|gif|jpe?g|pdf|png|svg|webp)$/.test(file)

// Browsers show a .txt where they would download a .ts, and the byte order mark names its encoding.
const contentOf = (file: string) => isText(file) ? `\uFEFF${readFileSync(file, 'utf8')}` : readFileSync(file)

/** Adds a file of the repository to the site, and returns its path there. */
export function publish(file: string, pathInRepository: string) {
  const path = `files/${pathInRepository}${isText(file) ? '.txt' : ''}`
  published.set(path, file)
  return path
}

/** Serves those files in development, and writes them into the built site. */
export const publishFiles = (): Plugin => ({
  name: 'publish-files',
  configureServer({ middlewares, config }) {
    middlewares.use((request, response, next) => {
      const file = published.get(decodeURI(request.url!.slice(config.base.length)))
      if (!file) return next()
      if (file.endsWith('.svg')) response.setHeader('content-type', 'image/svg+xml')
      response.end(contentOf(file))
    })
  },
  generateBundle() {
    for (const [fileName, file] of published) this.emitFile({ type: 'asset', fileName, source: contentOf(file) })
  },
})
