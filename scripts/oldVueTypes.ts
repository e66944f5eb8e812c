import ts from 'typescript'

const BINDING = 'import("vue").DirectiveBinding'

interface Edit {
  start: number
  end: number
  text: string
}

/** Keeps a type argument where the condition holds, which is in a newer Vue. */
function loosen(arg: ts.Node, isNew: string, old: string): Edit {
  return { start: arg.getStart(), end: arg.end, text: `${isNew} ? ${arg.getText()} : ${old}` }
}

function editsFor(node: ts.Node): Edit[] {
  if (!ts.isTypeReferenceNode(node) || !node.typeArguments) return []
  const name = node.typeName.getText().replace(/^vue\./, '')
  const args = node.typeArguments
  // Vue 3.5.0 has no 20th parameter, the root element's type, and `any` is its default.
  if (name === 'DefineComponent' && args[19]?.kind === ts.SyntaxKind.AnyKeyword) {
    return [{ start: args[18].end, end: args[19].end, text: '' }]
  }
  if (name !== 'ObjectDirective' || args.length < 4) return []
  const [, , modifiers, argument] = args
  return [
    // It demands all of a directive's modifiers at once.
    loosen(modifiers, `{} extends ${BINDING}<0, 'a'>['modifiers']`, 'string'),
    // It types the argument as a string only, though it passes any value.
    loosen(argument, `unknown extends ${BINDING}['arg']`, 'any'),
  ]
}

/**
 * Makes a declaration file, written against the newest Vue, hold for every Vue 3.5. Left as it is, our components and
 * directives lose their types in the early ones.
 */
export function forOldVue(source: string): string {
  const file = ts.createSourceFile('index.d.mts', source, ts.ScriptTarget.Latest, true)
  const edits: Edit[] = []
  ts.forEachChild(file, function visit(node) {
    ts.forEachChild(node, visit)
    edits.push(...editsFor(node))
  })
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), source)
}
