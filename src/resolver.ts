import { components, directives, functions, properties } from './names'

export interface KnackImport {
  name: string
  from: 'vue-knack'
}

export interface KnackResolverEntry {
  type: 'component' | 'directive'
  resolve: (name: string) => KnackImport | undefined
}

export interface KnackResolverOptions {
  /**
   * Exports to leave to another library, such as `'useResizeObserver'` or `'vInfiniteScroll'`.
   * @default []
   */
  exclude?: readonly string[]
}

/** Resolves components and directives for `unplugin-vue-components`, and functions for `unplugin-auto-import`. */
export function KnackResolver({ exclude = [] }: KnackResolverOptions = {}): KnackResolverEntry[] {
  const values = [...components, ...functions, ...properties]
  const unknown = exclude.find(name => !values.includes(name) && !directives.includes(name))
  if (unknown !== undefined) {
    throw new Error(`[vue-knack] resolver: "exclude" has "${unknown}". Pass some of ${[...values, ...directives].join(', ')}.`)
  }
  const find = (names: readonly string[], name: string): KnackImport | undefined =>
    names.includes(name) && !exclude.includes(name) ? { name, from: 'vue-knack' } : undefined

  return [
    // unplugin-auto-import asks the resolvers of this type about every free name in a script.
    { type: 'component', resolve: name => find([...values, ...directives], name) },
    { type: 'directive', resolve: name => find(directives, `v${name}`) },
  ]
}

export default KnackResolver
