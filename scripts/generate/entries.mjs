import { existsSync, readFileSync } from 'node:fs'
import ts from 'typescript'

const NOTICE = '// Generated from features.json by `npm run generate`.\n\n'

/** The values that a module exports, leaving out its types. */
export function valuesOf(path) {
  if (!existsSync(`${path}.ts`)) throw new Error(`features.json lists ${path}, but there is no ${path}.ts.`)
  const { statements } = ts.createSourceFile(path, readFileSync(`${path}.ts`, 'utf8'), ts.ScriptTarget.Latest)
  return [...new Set(statements.flatMap((node) => {
    if (ts.isExportDeclaration(node)) {
      return node.isTypeOnly ? [] : node.exportClause.elements.map(({ name }) => name.text)
    }
    if (!node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return []
    if (ts.isVariableStatement(node)) return node.declarationList.declarations.map(({ name }) => name.text)
    return ts.isFunctionDeclaration(node) ? [node.name.text] : []
  }))]
}

function kindOf(path, name) {
  if (name.startsWith('$')) return 'properties'
  return /^(directives|components)\//.exec(path)?.[1] ?? 'functions'
}

const lines = (items, line) => items.map(item => `${line(item)}\n`).join('')

/** Typed by `typeof`: inferred, the declarations would repeat each type in full, and fail on one not exported. */
function registryOf(kind, names) {
  const type = names[0] ? `: {\n${lines(names, name => `  ${name}: typeof ${name}`)}}` : ''
  return `\nexport const ${kind}${type} = {\n${lines(names, name => `  ${name},`)}}\n`
}

const ordinaryName = name => `ordinary${name.slice(1)}`

/** All of the main entry, with the directives, and the plugin that registers them, in Vapor's form. */
function vaporEntry(directives) {
  return NOTICE
    + lines(directives, ({ name, path }) => `import { ${name} as ${ordinaryName(name)} } from '../${path}'`)
    + 'import { toVapor } from \'../directives/toVapor\'\n'
    + 'import { createPlugin } from \'./createPlugin\'\n\n'
    + 'export * from \'./index\'\nexport type { KnackVaporDirective } from \'../directives/toVapor\'\n\n'
    + lines(directives, ({ name }) => `export const ${name} = /* @__PURE__ */ toVapor(${ordinaryName(name)})`)
    + '\n/** Registers every directive, in Vapor\'s form, and every component and `$` service. */\n'
    + `export const Knack = /* @__PURE__ */ createPlugin({\n${lines(directives, ({ name }) => `  ${name},`)}})\n`
    + 'export { Knack as default }\n'
}

/** The entry files, what the plugin registers, and the names that Nuxt and the resolver import. */
export function entries() {
  const paths = Object.values(JSON.parse(readFileSync('features.json', 'utf8'))).flat()
  const values = paths.flatMap(path => valuesOf(path).map(name => ({ path, name, kind: kindOf(path, name) })))
  const namesOf = kind => values.filter(value => value.kind === kind).map(({ name }) => name)
  const registered = ['directives', 'components', 'properties']

  return {
    'src/index.ts': `${NOTICE}export type * from '../composables/types'\n`
      + lines(paths, path => `export * from '../${path}'`)
      + 'export * from \'./config\'\nexport * from \'./plugin\'\nexport { Knack as default } from \'./plugin\'\n',
    'src/vapor.ts': vaporEntry(values.filter(({ kind }) => kind === 'directives')),
    'src/registry.ts': NOTICE
      + lines(
        values.filter(({ kind }) => registered.includes(kind)),
        ({ name, path }) => `import { ${name} } from '../${path}'`,
      )
      + registered.map(kind => registryOf(kind, namesOf(kind))).join(''),
    'src/names.ts': NOTICE + ['functions', ...registered].map(kind =>
      `export const ${kind}: readonly string[] = [\n${lines(namesOf(kind), name => `  '${name}',`)}]\n`).join('\n'),
  }
}
