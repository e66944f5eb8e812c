import { excludedBy } from './exclude'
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

/** Resolves components and directives for `unplugin-vue-components`, and functions for `unplugin-auto-import`. */
export function KnackResolver({ exclude = [] }: KnackResolverOptions = {}): KnackResolverEntry[] {
  const all = [...components, ...functions, ...properties, ...directives]
  const excluded = excludedBy('resolver', all, exclude)
  const find = (names: readonly string[], name: string): KnackImport | undefined =>
    names.includes(name) && !excluded.includes(name) ? { name, from: 'vue-knack' } : undefined

  return [
    // unplugin-auto-import asks the resolvers of this type about every free name in a script.
    { type: 'component', resolve: name => find(all, name) },
    { type: 'directive', resolve: name => find(directives, `v${name}`) },
  ]
}

export default KnackResolver
