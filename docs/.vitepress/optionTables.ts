import type { MarkdownRenderer } from 'vitepress'

/** A row that starts with a name and a type, both as code. */
const OPTION_ROW = /^\| `[\w$]+` \| `[^`]+` \|/

/** Gives tables of options the class `options`. They are known by their shape, which a translation keeps. */
export function markOptionTables(md: MarkdownRenderer) {
  md.core.ruler.after('block', 'option-tables', ({ tokens, src }) => {
    for (const table of tokens.filter(({ type }) => type === 'table_open')) {
      const [, rule, ...rows] = src.split('\n').slice(...table.map!)
      const columns = rule.match(/-+/g)!.length
      if (columns > 2 && columns < 5 && rows.every(row => OPTION_ROW.test(row))) table.attrJoin('class', 'options')
    }
  })
  // VitePress's own rule drops a table's attributes.
  md.renderer.rules.table_open = (tokens, index, _options, _env, self) =>
    `<table tabindex="0"${self.renderAttrs(tokens[index])}>\n`
}
