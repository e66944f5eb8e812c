import type { App, ObjectPlugin } from 'vue'
import { warn } from '../core/options/misuse'
import { KnackConfig } from './config'
import type { KnackConfigOptions } from './config'
import { isNamed } from './exclude'
import { components, properties } from './registry'

export interface KnackOptions extends KnackConfigOptions {
  /**
   * Names not to register, such as `'v-infinite-scroll'`, `'KnackAffix'` or `'$message'`.
   * @default []
   */
  exclude?: readonly string[]
}

/** `vInfiniteScroll` is registered as `infinite-scroll`. */
const directiveName = (name: string): string => name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`).slice(2)

type Service = (...args: never[]) => unknown

/** A service, and those that hang on it as `$message.error` does, acting for one app of the page's several. */
function boundTo(app: App, service: Service): Service {
  const members = Object.entries<Service>({ ...service }).map(([name, member]) => [name, boundTo(app, member)])
  return Object.assign((...args: never[]) => app.runWithContext(() => service(...args)), Object.fromEntries(members))
}

function checkExcluded(exclude: string[], names: string[]): void {
  for (const given of exclude) {
    if (names.some(name => isNamed(name, given))) continue
    warn(`plugin: "exclude" has ${JSON.stringify(given)}, which is not registered. Pass some of ${names.join(', ')}.`)
  }
}

/** Makes the plugin that registers these directives, and every component and `$` service. */
export function createPlugin(directives: Record<string, object>): ObjectPlugin<[options?: KnackOptions]> {
  return {
    install(app: App, options: KnackOptions = {}) {
      KnackConfig.install(app, options)
      const exclude = [options.exclude ?? []].flat()
      const kept = <T>(all: Record<string, T>): [string, T][] =>
        Object.entries(all).filter(([name]) => !exclude.some(given => isNamed(name, given)))

      if (process.env.NODE_ENV !== 'production') {
        checkExcluded(exclude, Object.keys({ ...directives, ...components, ...properties }))
      }
      for (const [name, directive] of kept(directives)) app.directive(directiveName(name), directive)
      for (const [name, component] of kept<object>(components)) app.component(name, component)
      for (const [name, service] of kept<Service>(properties)) {
        app.config.globalProperties[name] = boundTo(app, service)
      }
    },
  }
}
