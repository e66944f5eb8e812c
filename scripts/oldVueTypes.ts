import ts from 'typescript'

const BINDING = 'import("vue").DirectiveBinding'

/**
 * Makes a declaration file, written against the newest Vue, hold for every Vue 3.5. Left as it is, our components and
 * directives lose their types in the early ones.
 */
export function forOldVue(text: string): string {
  const file = ts.createSourceFile('index.d.mts', text, ts.ScriptTarget.Latest, true)
  const edits: [start: number, end: number, text: string][] = []

  ts.forEachChild(file, function visit(node) {
    ts.forEachChild(node, visit)
    if (!ts.isTypeReferenceNode(node) || !node.typeArguments) return
    const name = node.typeName.getText().replace(/^vue\./, '')
    const args = node.typeArguments
    // Vue 3.5.0 has no 20th parameter, the root element's type, and `any` is its default.
    if (name === 'DefineComponent' && args[19]?.kind === ts.SyntaxKind.AnyKeyword) edits.push([args[18].end, args[19].end, ''])
    if (name !== 'ObjectDirective' || !args[3]) return
    const loosen = (arg: ts.Node, isNew: string, old: string) => edits.push([arg.getStart(), arg.end, `${isNew} ? ${arg.getText()} : ${old}`])
    // It demands all of a directive's modifiers at once.
    loosen(args[2], `{} extends ${BINDING}<0, 'a'>['modifiers']`, 'string')
    // It types the argument as a string only, though it passes any value.
    loosen(args[3], `unknown extends ${BINDING}['arg']`, 'any')
  })
  return edits.sort(([a], [b]) => b - a).reduce((all, [start, end, next]) => all.slice(0, start) + next + all.slice(end), text)
}
