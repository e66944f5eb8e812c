import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'

/** The words before the colon may be translated. */
const DEMO_LINE = /^\[(?:[^\]:：]+[:：]\s*)?(.+)\]\(((?:\.\.\/)+playground\/demos\/[^)]+\.vue)\)$/
/** The second line of the comment that opens a demo. */
const HINT = /^<!--\s*\S.*\r?\n\s*(\S.*?)\s*-->/

type Env = MarkdownEnv & { demos?: string[], isForSearch?: boolean }

/** Turns a paragraph that is only a link to a demo into the demo itself, with its source. */
export function embedDemos(md: MarkdownRenderer) {
  md.core.ruler.after('block', 'demo', ({ tokens, env, Token }) => {
    for (let index = 1; index < tokens.length; index++) {
      const [, title, path] =
        (tokens[index - 1].type === 'paragraph_open' && DEMO_LINE.exec(tokens[index].content)) || []
      const file = path && resolve(dirname(env.path), path)
      // A missing demo stays a link, and is reported with the other dead ones.
      if (file && existsSync(file)) {
        tokens.splice(index - 1, 3, Object.assign(new Token('demo', '', 0), { meta: { title, path, file } }))
      }
    }
  })

  md.renderer.rules.demo = (tokens, index, options, env: Env, self) => {
    const { title, path, file } = tokens[index].meta
    const escape = md.utils.escapeHtml
    if (env.isForSearch) return `<p>${escape(title)}</p>`

    const source = readFileSync(file, 'utf8')
    const fence = Object.assign(tokens[index], { info: 'vue', content: source })
    const number = (env.demos ??= []).push(path)
    // The dev server renders a page again when a file that it includes changes.
    env.includes?.push(file)
    const hint = HINT.exec(source)?.[1] ?? ''
    return `<LiveDemo :demo="Demo${number}" title="${escape(title)}" hint="${escape(hint)}" file="${basename(file)}">
      <template #source>${md.renderer.rules.fence!([fence], 0, options, env, self)}</template>
    </LiveDemo>`
  }

  // The page imports its demos, so they are there at once and a link to a heading below them lands on it.
  const render = md.render.bind(md)
  md.render = (source, env: Env) => {
    const html = render(source, env)
    if (env?.demos && env.sfcBlocks) {
      const imports = env.demos.map((path, index) => `import Demo${index + 1} from ${JSON.stringify(path)}\n`).join('')
      const { scripts, scriptSetup } = env.sfcBlocks
      if (scriptSetup) scriptSetup.content = scriptSetup.content.replace(scriptSetup.tagOpen, `$&\n${imports}`)
      else scripts.push({ content: `<script setup>\n${imports}</script>` } as typeof scripts[number])
    }
    return html
  }
}
