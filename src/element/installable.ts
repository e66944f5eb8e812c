import type { App } from 'vue'

/** As each of Element's parts is, so that `app.use(ElLoading)` works. */
export type Installable<T> = T & { install: (app: App) => void }

interface Registrations {
  components?: Record<string, object>
  directives?: Record<string, object>
  properties?: Record<string, unknown>
}

/** Makes a part its own plugin. It takes the place of Element's, of which `app.directive` would warn. */
export function installable<T extends object>(part: T, registrationsOf: (part: T) => Registrations): Installable<T> {
  return Object.assign(part, {
    install(app: App) {
      const { components, directives, properties } = registrationsOf(part)
      Object.assign(app._context.components, components)
      Object.assign(app._context.directives, directives)
      Object.assign(app.config.globalProperties, properties)
    },
  })
}
