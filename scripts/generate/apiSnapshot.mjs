import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'

const NOTICE = 'The public exports and their types, written by `npm run generate`. '
  + 'A line that changes or goes may break users.\n'

/** The declaration files of the source, by path. */
function emitDeclarations(sources) {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys)
  const files = new Map()
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, removeComments: true }
  const { diagnostics } = ts.createProgram(sources, { ...options, ...emitting, types: [] })
    .emit(undefined, (path, text) => files.set(resolve(path), text))
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
  return files
}

/** A program of those files alone: other packages' types stay names. */
function programOf(files) {
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
  const host = ts.createCompilerHost(options, true)
  host.fileExists = path => files.has(resolve(path))
  host.readFile = path => files.get(resolve(path))
  return ts.createProgram([...files.keys()], options, host)
}

/** The text of all that an entry exports or adds to other modules, and of the unexported types that those refer to. */
function describeEntry(checker, file) {
  const reached = new Set()
  const seenFiles = new Set()
  function reach(statement) {
    if (reached.has(statement)) return
    reached.add(statement)
    ts.forEachChild(statement, function visit(node) {
      if (ts.isIdentifier(node)) follow(checker.getSymbolAtLocation(node))
      ts.forEachChild(node, visit)
    })
    const source = statement.getSourceFile()
    if (seenFiles.has(source)) return
    seenFiles.add(source)
    source.statements.filter(ts.isModuleDeclaration).forEach(reach)
  }
  const targetOf = symbol => symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  function follow(symbol) {
    for (const declaration of targetOf(symbol)?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
      if (statement.parent && ts.isSourceFile(statement.parent)) reach(statement)
    }
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file))
  exported.forEach(follow)
  const names = exported.map((symbol) => {
    const { name, flags } = targetOf(symbol)
    const specifier = name === symbol.name ? name : `${name} as ${symbol.name}`
    return `export ${flags & ts.SymbolFlags.Value ? '' : 'type '}{ ${specifier} }`
  })
  // Sorted and without paths, so that moving code changes nothing.
  const texts = [...reached]
    .map(node => node.getText().replace(/^(export |default |declare )+|import\(["'][^)]+\)\./g, ''))
  return [names.sort().join('\n'), ...texts.sort()].join('\n\n')
}

/** One file that shows every change to the public API in review. */
export function apiSnapshot() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const typed = Object.entries(exports).filter(([, target]) => target.default?.endsWith('.mjs'))
    .map(([path, { types }]) => [name + path.slice(1), types.replace(/^\.\/dist\/(.*)\.d\.mts$/, 'src/$1')])
  const program = programOf(emitDeclarations(typed.map(([, source]) => `${source}.ts`)))
  const sections = typed.map(([specifier, source]) => {
    const file = program.getSourceFile(resolve(`${source}.d.ts`))
    return `\n## ${specifier}\n\n${describeEntry(program.getTypeChecker(), file)}\n`
  })
  return { 'api.snapshot.txt': NOTICE + sections.join('') }
}
