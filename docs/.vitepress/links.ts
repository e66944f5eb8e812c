import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { createMarkdownRenderer, type MarkdownRenderer, type Plugin, type SiteConfig } from 'vitepress'
import { originalOf } from './languages'
import { publish } from './repositoryFiles'

interface Link { written: string, file: string, anchor?: string }

const pathFrom = (folder: string, file: string) => relative(folder, file).replaceAll(sep, '/')
const isFile = (file: string) => existsSync(file) && statSync(file).isFile()
const isInside = (folder: string, file: string) => !pathFrom(folder, file).startsWith('../')

/** The file that a path in a page means. Where a translation lacks it, that is the English one. */
function fileOf(docs: string, page: string, path: string) {
  if (!path) return page
  const named = path.startsWith('/') ? join(docs, path) : resolve(dirname(page), path)
  const candidates = [named, join(docs, originalOf(docs, pathFrom(docs, named)))]
  return candidates.flatMap(file => [file, `${file.replace(/\.html$/, '')}.md`, join(file, 'index.md')]).find(isFile)
    ?? named
}

/** Points each link at its place in the site, and lists it in `env.localLinks`. */
export function resolveLinks(md: MarkdownRenderer, docs: string) {
  const repository = dirname(docs)
  md.core.ruler.push('resolve-links', ({ tokens, env }) => {
    if (!env.path) return
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const written = token.attrGet('href') ?? token.attrGet('src')
      if (!written || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(written)) continue
      const [path, anchor] = written.split('#').map(decodeURIComponent)
      const file = fileOf(docs, env.path, path)
      ;(env.localLinks ??= []).push({ written, file, anchor } satisfies Link)
      if (!path || token.type === 'image' || !isFile(file) || !isInside(repository, file)) continue

      if (file.endsWith('.md') && isInside(docs, file)) {
        token.attrSet('href', pathFrom(dirname(env.path), file) + (anchor ? `#${anchor}` : ''))
      }
      else {
        token.attrSet('href', pathFrom(dirname(env.path), join(docs, publish(file, pathFrom(repository, file)))))
        // With a target, the link is left to the browser and not taken for a page.
        token.attrSet('target', '_blank')
      }
    }
  })
}

/** A sentence for each link that leads to no file, or to no heading. */
export async function deadLinks({ srcDir, pages, markdown, site }: SiteConfig) {
  const md = await createMarkdownRenderer(srcDir, markdown, site.base)
  const parsed = new Map(pages.map((page) => {
    const env = { path: join(srcDir, page), localLinks: [] as Link[] }
    const tokens = md.parse(readFileSync(env.path, 'utf8'), env).flatMap(token => [token, ...token.children ?? []])
    const anchors = tokens.map(token => token.type.startsWith('html_')
      ? /\bid="(.+?)"/.exec(token.content)?.[1]
      : token.attrGet('id'))
    return [env.path, { page, anchors, links: env.localLinks }]
  }))

  function whyDead({ file, anchor }: Link) {
    if (!isFile(file) || !isInside(dirname(srcDir), file)) return 'the repository has no such file'
    if (anchor && parsed.get(file)?.anchors.includes(anchor) === false) return 'that page has no such heading'
  }
  return [...parsed.values()].flatMap(
    ({ page, links }) => links.filter(whyDead).map(link => `${page} links to ${link.written}, but ${whyDead(link)}.`),
  )
}

/** Fails the build at its start on a dead link. VitePress's own check sees no anchors, demos or other files. */
export function checkLinks(): Plugin {
  return {
    name: 'check-links',
    apply: 'build',
    async configResolved(config) {
      const dead = await deadLinks(Reflect.get(config, 'vitepress'))
      if (dead.length) throw new Error(`Dead links:\n${dead.join('\n')}`)
    },
  }
}
