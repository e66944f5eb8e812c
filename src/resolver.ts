import { ELEMENT_ENTRY, elementComponents, elementDirectives, elementValues } from './elementNames'
import { excludedBy } from './exclude'
import { components, directives, functions, properties } from './names'

export interface KnackImport {
  name: string
  from: 'vue-knack' | 'vue-knack/element'
  /** The name that it is used by, where that is another. */
  as?: string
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
  /**
   * Also supplies `ElMessage`, `v-loading` and the other names of `vue-knack/element`. Put it before Element's.
   * @default false
   */
  element?: boolean
}

/** Resolves components and directives for `unplugin-vue-components`, and functions for `unplugin-auto-import`. */
export function KnackResolver({ exclude = [], element = false }: KnackResolverOptions = {}): KnackResolverEntry[] {
  const theirs = element ? [...elementValues, ...elementComponents] : []
  const all = [...components, ...functions, ...properties, ...directives, ...theirs]
  const excluded = excludedBy('resolver', all, exclude)

  function find(names: readonly string[], name: string): KnackImport | undefined {
    if (!names.includes(name) || excluded.includes(name)) return undefined
    if (element && name in elementDirectives) return { name: elementDirectives[name], as: name, from: ELEMENT_ENTRY }
    return { name, from: theirs.includes(name) ? ELEMENT_ENTRY : 'vue-knack' }
  }

  return [
    // unplugin-auto-import asks the resolvers of this type about every free name in a script.
    { type: 'component', resolve: name => find(all, name) },
    { type: 'directive', resolve: name => find(directives, `v${name}`) },
  ]
}

export default KnackResolver
