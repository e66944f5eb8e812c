import { addComponent, addImports, addPluginTemplate, defineNuxtModule } from '@nuxt/kit'
import type { NuxtHooks, NuxtModule } from '@nuxt/schema'
import type { KnackConfigOptions } from './config'
import { ELEMENT_ENTRY, elementComponents, elementDirectives, elementValues } from './elementNames'
import { excludedBy } from './exclude'
import { components, directives, functions, properties } from './names'

type Unimport = Parameters<NuxtHooks['imports:context']>[0]
type WithoutFunctions<T> = { [K in keyof T]: Exclude<T[K], (...args: never[]) => unknown> }

export interface KnackNuxtOptions extends WithoutFunctions<KnackConfigOptions> {
  /**
   * Goes after the first word of each function's name: `'Knack'` gives `useKnackAffix` and `nextKnackZIndex`.
   * @default ''
   */
  prefix?: string
  /**
   * Names not to auto-import, without the prefix, such as `'useResizeObserver'`, `'v-infinite-scroll'` or
   * `'KnackAffix'`.
   * @default []
   */
  exclude?: readonly string[]
  /**
   * Also supplies `ElMessage`, `v-loading` and the other names of `vue-knack/element`, in place of Element's.
   * @default false
   */
  element?: boolean
}

const from = 'vue-knack'

// Below VueUse's -1, and below the app's own composables, whose priority falls by one with each Nuxt layer.
const priority = -1000
/** Above that of Element's module. */
const ELEMENT_PRIORITY = 10

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)
const camelize = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

function fail(option: string, problem: string): never {
  throw new Error(`[vue-knack] nuxt: "${option}" ${problem}`)
}

/** An option as source code. JSON would drop a function in silence, and turn `Infinity` into `null`. */
function toSource(value: unknown, path: string[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return String(value)
  if (Array.isArray(value)) return `[${value.map((item, index) => toSource(item, [...path, `${index}`])).join(', ')}]`
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    const kind = typeof value === 'function' ? 'a function' : 'not plain data'
    fail(path.join('.'), `is ${kind}, which cannot pass from nuxt.config to the app. `
      + 'Set it by hand in a Nuxt plugin: nuxtApp.vueApp.use(KnackConfig, options).')
  }
  const entries = Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}: ${toSource(item, [...path, key])}`)
  return `{ ${entries.join(', ')} }`
}

/**
 * Turns a compiled template's look-ups of our directives into imports. Nuxt's own `vueDirectives` carries a regular
 * expression's position from a file that also has an app-wide directive into the next files, and misses theirs.
 */
function importDirectives(unimport: Unimport): void {
  unimport.getInternalContext().addons.unshift({
    name: 'vue-knack:directives',
    async transform(code) {
      for (const match of code.original.matchAll(/\b_resolveDirective\("([\w-]+)"\)/g)) {
        const name = `v${capitalize(camelize(match[1]))}`
        const found = (await this.getImportMap()).get(name)
        if (found?.from !== from && found?.from !== ELEMENT_ENTRY) continue
        const local = `__knack_${name}_${match.index}`
        code.overwrite(match.index, match.index + match[0].length, local)
        code.prepend(`import { ${found.name} as ${local} } from '${found.from}';`)
      }
      return code
    },
  })
}

function addElementNames(kept: (names: readonly string[]) => string[]): void {
  const source = { from: ELEMENT_ENTRY, priority: ELEMENT_PRIORITY }
  addImports(kept(elementValues).map(name => ({ name, ...source })))
  addImports(kept(Object.keys(elementDirectives)).map(as => ({ name: elementDirectives[as], as, ...source })))
  for (const name of kept(elementComponents)) {
    addComponent({ name, export: name, filePath: ELEMENT_ENTRY, priority: ELEMENT_PRIORITY })
  }
}

/** Auto-imports every function, directive and component on demand, and applies the options under `knack`. */
const knackModule: NuxtModule<KnackNuxtOptions> = defineNuxtModule<KnackNuxtOptions>({
  meta: { name: from, configKey: 'knack' },
  setup({ prefix = '', exclude = [], element = false, ...config }, nuxt) {
    if (typeof prefix !== 'string' || !/^\w*$/.test(prefix)) {
      fail('prefix', `is ${JSON.stringify(prefix)}. Pass letters and digits, such as "Knack".`)
    }
    const theirs = element ? [...elementValues, ...elementComponents] : []
    const all = [...functions, ...directives, ...components, ...properties, ...theirs]
    const excluded = excludedBy('nuxt', all, exclude)
    const kept = (names: readonly string[]): string[] => names.filter(name => !excluded.includes(name))
    const prefixed = (name: string): string => name.replace(/^[a-z]+/, verb => verb + capitalize(prefix))

    addImports(kept(functions).map(name => ({ name, as: prefixed(name), from, priority })))
    addImports(kept([...directives, ...properties]).map(name => ({ name, from, priority })))
    for (const name of kept(components)) addComponent({ name, export: name, filePath: from, priority })
    if (element) addElementNames(kept)
    if (nuxt.options.imports?.autoImport !== false) nuxt.hook('imports:context', importDirectives)

    const options = toSource(config)
    addPluginTemplate({
      filename: 'vue-knack.mjs',
      // Not `app.use`, after which Vue would skip the `KnackConfig` of a plugin written by hand.
      getContents: () => `import { defineNuxtPlugin } from '#app/nuxt'
import { KnackConfig } from '${from}'

export default defineNuxtPlugin({
  name: '${from}',
  setup(nuxtApp) {
    KnackConfig.install(nuxtApp.vueApp, ${options})
  },
})
`,
    })
  },
})

export default knackModule
