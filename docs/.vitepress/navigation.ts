import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Plugin } from 'vitepress'
import { labelsOf } from './languages'

/** The order of reading. A guide that is not named here comes after these. */
const FIRST_GUIDES = [
  'index', 'installation', 'nuxt', 'conventions', 'services', 'from-element', 'from-vueuse', 'performance',
]

const pagesIn = (folder: string) =>
  readdirSync(folder).filter(file => file.endsWith('.md')).map(file => file.slice(0, -'.md'.length))

/** A page's heading as HTML, which is what the sidebar takes. */
function titleOf(file: string) {
  const prose = readFileSync(file, 'utf8').replace(/^---\r?\n.*?^---|^```.*?^```/gms, '')
  return /^# +(.+?)(?: *\{#.*\})?\s*$/m.exec(prose)?.[1]
    .replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;')
}

/** The sidebar of a language, from the pages that exist. A page that it lacks is linked in English. */
export function sidebarOf(docs: string, language = '') {
  const features = Object.keys(JSON.parse(readFileSync(join(docs, '../features.json'), 'utf8')))
  const pages = new Set([...pagesIn(docs), ...pagesIn(join(docs, language))].sort())
  const guides = [...new Set([...FIRST_GUIDES, ...pages])].filter(name => !features.includes(name))
  const labels = labelsOf(docs, language)

  const itemsOf = (names: string[]) => names.filter(name => pages.has(name)).map((name) => {
    const folder = existsSync(join(docs, language, `${name}.md`)) ? language : ''
    return {
      text: titleOf(join(docs, folder, `${name}.md`)) ?? name,
      link: posix.join('/', folder, name === 'index' ? '/' : name),
    }
  })
  return [{ text: labels.guides, items: itemsOf(guides) }, { text: labels.features, items: itemsOf(features) }]
}

/** Has the dev server read its configuration again when a page comes or goes. */
export const followPages = (): Plugin => ({
  name: 'follow-pages',
  configureServer({ watcher, config }) {
    let timer: NodeJS.Timeout
    watcher.on('all', (event, file) => {
      if (event === 'change' ? !file.endsWith('labels.json') : !file.endsWith('.md')) return
      // A new language is many files at once.
      clearTimeout(timer)
      timer = setTimeout(() => watcher.emit('change', Reflect.get(config, 'vitepress').configPath), 300)
    })
  },
})
