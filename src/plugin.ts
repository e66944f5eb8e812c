import type { App, ObjectPlugin } from 'vue'
import { warn } from '../core/options/misuse'
import { KnackConfig } from './config'
import type { KnackConfigOptions } from './config'
import { isNamed } from './exclude'
import { components, directives, properties } from './registry'

type Directives = typeof directives
type Components = typeof components
type Properties = typeof properties

// By `extends`, so that another library's declaration of the same name wins instead of clashing.
/* eslint-disable @typescript-eslint/no-empty-object-type */
declare module 'vue' {
  interface GlobalDirectives extends Directives {}
  interface GlobalComponents extends Components {}
  interface ComponentCustomProperties extends Properties {}
}
/* eslint-enable */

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

/** Registers every directive, component and `$` service. */
export const Knack: ObjectPlugin<[options?: KnackOptions]> = {
  install(app: App, options: KnackOptions = {}) {
    KnackConfig.install(app, options)
    const exclude = [options.exclude ?? []].flat()
    const kept = <T>(all: Record<string, T>): [string, T][] =>
      Object.entries(all).filter(([name]) => !exclude.some(given => isNamed(name, given)))

    if (process.env.NODE_ENV !== 'production') {
      const names = Object.keys({ ...directives, ...components, ...properties })
      for (const given of exclude.filter(each => !names.some(name => isNamed(name, each)))) {
        warn(`plugin: "exclude" has ${JSON.stringify(given)}, which is not registered. Pass some of ${names.join(', ')}.`)
      }
    }
    for (const [name, directive] of kept<object>(directives)) app.directive(directiveName(name), directive)
    for (const [name, component] of kept<object>(components)) app.component(name, component)
    for (const [name, service] of kept<Service>(properties)) app.config.globalProperties[name] = boundTo(app, service)
  },
}
