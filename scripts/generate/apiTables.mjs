import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'

const TABLE = /(<!-- api: (\w+) -->\n)[^]*?(<!-- \/api -->)/g

const cell = text => text.replace(/\s+/g, ' ').replaceAll('|', '\\|')

function typeText(declaration) {
  return declaration.type.getText().replace(/^(?:Live|ReadonlyRef)<([^]*)>$/, '$1')
}

function tableOf(checker, symbol) {
  const rows = checker.getDeclaredTypeOfSymbol(symbol).getProperties().map(property => ({
    name: property.name,
    type: typeText(property.declarations[0]),
    fallback: ts.displayPartsToString(property.getJsDocTags().find(tag => tag.name === 'default')?.text),
    meaning: ts.displayPartsToString(property.getDocumentationComment(checker)),
  }))
  const bare = rows.find(row => !row.meaning)
  if (bare) throw new Error(`${symbol.name}.${bare.name} has no doc comment.`)

  const columns = ['name', 'type', ...rows.some(row => row.fallback) ? ['fallback'] : [], 'meaning']
  const titles = { name: 'Name', type: 'Type', fallback: 'Default', meaning: 'Meaning' }
  const line = cells => `| ${cells.join(' | ')} |\n`
  return line(columns.map(column => titles[column])) + line(columns.map(() => '---')) + rows.map(row => line(
    columns.map(column => column === 'meaning' || !row[column] ? cell(row[column]) : `\`${cell(row[column])}\``),
  )).join('')
}

/** Each docs page, with its `<!-- api: TypeName -->` blocks filled from the exported types and their doc comments. */
export function apiTables() {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys)
  const program = ts.createProgram(['src/index.ts'], { ...options, types: [] })
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('src/index.ts')))

  const pages = readdirSync('docs').filter(name => name.endsWith('.md')).map(name => `docs/${name}`)
  const filled = page => readFileSync(page, 'utf8').replace(TABLE, (_, open, name, close) => {
    const symbol = exported.find(other => other.name === name)
    if (!symbol) throw new Error(`${page} asks for a table of ${name}, which the package does not export.`)
    const isAlias = symbol.flags & ts.SymbolFlags.Alias
    return `${open}\n${tableOf(checker, isAlias ? checker.getAliasedSymbol(symbol) : symbol)}\n${close}`
  })
  return Object.fromEntries(pages.map(page => [page, filled(page)]))
}
