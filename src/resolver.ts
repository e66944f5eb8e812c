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
   * Exports to leave to another library, such as `'useResizeObserver'` or `'v-infinite-scroll'`.
   * @default []
   */
  exclude?: readonly string[]
}

/** Makes the spellings of a name equal: `v-click-outside`, `vClickOutside` and `vClickoutside`. */
const plain = (name: string): string => String(name).replaceAll('-', '').toLowerCase()

/** Resolves components and directives for `unplugin-vue-components`, and functions for `unplugin-auto-import`. */
export function KnackResolver({ exclude = [] }: KnackResolverOptions = {}): KnackResolverEntry[] {
  const all = [...components, ...functions, ...properties, ...directives]
  const given = [exclude].flat()
  const unknown = given.find(name => !all.map(plain).includes(plain(name)))
  if (unknown !== undefined) throw new Error(`[vue-knack] resolver: "exclude" has "${unknown}". Pass some of ${all.join(', ')}.`)
  const find = (names: readonly string[], name: string): KnackImport | undefined =>
    names.includes(name) && !given.map(plain).includes(plain(name)) ? { name, from: 'vue-knack' } : undefined

  return [
    // unplugin-auto-import asks the resolvers of this type about every free name in a script.
    { type: 'component', resolve: name => find(all, name) },
    { type: 'directive', resolve: name => find(directives, `v${name}`) },
  ]
}

export default KnackResolver
