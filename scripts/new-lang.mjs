// Starts a translation of the docs: npm run new:lang -- zh
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix, resolve } from 'node:path'

function refuse(reason) {
  console.error(`${reason} Nothing was written.`)
  process.exit(1)
}

function whyNot(code) {
  const unknown = `"${code}" is not a known language code, such as zh, de or pt-BR.`
  if (!/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(code)) return unknown
  const [canonical] = Intl.getCanonicalLocales(code)
  if (!new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(canonical)) return unknown
  if (code !== canonical) return `Write "${code}" as ${canonical}.`
  if (code === 'en') return 'English already exists: it is docs/ itself.'
  if (existsSync(`docs/${code}`)) return `docs/${code} already exists.`
}

const [code, ...rest] = process.argv.slice(2)
if (!code || rest.length) refuse('Give one language code, as in: npm run new:lang -- zh.')
const reason = whyNot(code)
if (reason) refuse(reason)

const { createMarkdownRenderer, resolveConfig } = await import('vitepress')
const { srcDir, markdown } = await resolveConfig('docs')
const md = await createMarkdownRenderer(srcDir, markdown)
const pages = readdirSync('docs').filter(name => name.endsWith('.md'))

/** Links to pages stay in the language. All else is shared with English, a folder further up. */
function movedLink(link) {
  const isShared = !/^([a-z][a-z\d+.-]*:|[/#])/i.test(link) && !pages.includes(posix.normalize(link.split('#')[0]))
  return isShared ? posix.join('..', link) : link
}

function copyOf(page) {
  const text = readFileSync(`docs/${page}`, 'utf8')
  const lines = text.split(/\r?\n/)
  const tokens = md.parse(text, { path: resolve('docs', page) })
  const isCode = index => tokens.some(({ type, map }) => type === 'fence' && index >= map[0] && index < map[1])

  return lines.map((line, index) => {
    if (isCode(index)) return line
    const heading = tokens.find(({ type, tag, map }) => type === 'heading_open' && tag !== 'h1' && map[0] === index)
    // A fixed anchor keeps links to a heading alive once it is translated.
    const anchor = heading && !line.includes('{#') ? ` {#${heading.attrGet('id')}}` : ''
    const codeOrLink = /`[^`]*`|(\]\(|^\[[^\]^]+\]: +)([^\s)]+)/g
    return line.replace(codeOrLink, (all, open, link) => open ? open + movedLink(link) : all) + anchor
  }).join('\n')
    // Generated tables become the translator's text, so their markers go.
    .replace(/^<!-- \/?[a-z-]+(: \w+)? -->\n\n?/gm, '')
}

const copies = pages.map(copyOf)
mkdirSync(`docs/${code}`)
pages.forEach((page, index) => writeFileSync(`docs/${code}/${page}`, copies[index]))
copyFileSync('docs/.vitepress/labels.json', `docs/${code}/labels.json`)
console.log(`Wrote ${pages.length} pages and labels.json to docs/${code}/. `
  + 'Translate them, and leave each {#anchor} as it is.')
console.log('See the result with: npm run docs:dev')
