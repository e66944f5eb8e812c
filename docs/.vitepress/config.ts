import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig, postcssIsolateStyles } from 'vitepress'
import { embedDemos } from './demos'
import { isInEveryLanguage } from './languages'
import { checkLinks, resolveLinks } from './links'
import { localesOf } from './locales'
import { followPages } from './navigation'
import { markOptionTables } from './optionTables'
import { publishFiles } from './repositoryFiles'
import { search } from './search'

const inRepository = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const docs = inRepository('docs')
const { name, description } = JSON.parse(readFileSync(inRepository('package.json'), 'utf8'))
const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync(inRepository('playground/icon.svg'), 'utf8'))}`

/** Demos, and whatever they and the services put in the body. */
const NOT_PROSE = ':is(.demo, body > :not(#app, .VPLocalSearchBox))'

export default defineConfig({
  title: name,
  description,
  head: [['link', { rel: 'icon', href: icon }]],
  locales: localesOf(docs),
  themeConfig: { logo: { src: icon, alt: '' }, search: search(docs) },
  transformPageData: ({ relativePath }) => ({ isInEveryLanguage: isInEveryLanguage(docs, relativePath) }),
  markdown: {
    // Anchors as Git hosts make them, so that one link works in both places.
    anchor: { slugify: text => text.trim().toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, '').replaceAll(' ', '-') },
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    config: md => md.use(embedDemos).use(markOptionTables).use(resolveLinks, docs),
  },
  vite: {
    plugins: [
      checkLinks(),
      publishFiles(),
      followPages(),
      // The dev server's first HTML has no `head`, so the browser would ask for a favicon.ico.
      { name: 'icon', transformIndexHtml: () => [{ tag: 'link', attrs: { rel: 'icon', href: icon } }] },
    ],
    resolve: { alias: [{ find: /^vue-knack$/, replacement: inRepository('src/index.ts') }] },
    optimizeDeps: { include: ['@floating-ui/dom'] },
    build: { target: 'es2022' },
    css: {
      postcss: {
        plugins: [postcssIsolateStyles({
          includeFiles: [/base\.css/, /vp-doc\.css/],
          prefix: `:not(:where(${NOT_PROSE}, ${NOT_PROSE} *))`,
        })],
      },
    },
  },
})
