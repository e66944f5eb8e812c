import type { App, ObjectPlugin } from 'vue'
import { configKey, configuredApps } from '../composables/internal/config'
import type { AppConfig, KnackComponents, KnackLabels } from '../composables/internal/config'
import { noteNewComponents } from '../composables/internal/vaporTree'
import { zIndexKey } from '../composables/zIndex/zIndexKey'
import { anAmount, check } from '../core/options/misuse'
import { stackOf } from '../core/zIndex/zIndexStack'
import type { ZIndexBase } from '../core/zIndex/zIndexStack'

export type { KnackComponents, KnackLabels }

export interface KnackConfigOptions extends AppConfig {
  /**
   * The lowest layer's z-index, or a function that draws values from another library's counter.
   * @default 2000
   */
  zIndex?: ZIndexBase
}

function setBase(app: App, zIndex: ZIndexBase): void {
  if (process.env.NODE_ENV !== 'production' && typeof zIndex !== 'function') {
    check('plugin', 'zIndex', zIndex, anAmount)
  }
  app._context.provides[zIndexKey] = zIndex
  if (globalThis.window) stackOf(window).base = zIndex
}

/** Sets an app's options and registers nothing, so that the app ships only what it imports. */
export const KnackConfig: ObjectPlugin<[options?: KnackConfigOptions]> = {
  install(app: App, { zIndex, ...config }: KnackConfigOptions = {}) {
    if (zIndex !== undefined) setBase(app, zIndex)
    // Not `app.provide`, which warns when a Nuxt plugin adds to what nuxt.config has set.
    const { provides } = app._context
    // A custom element inside another inherits that one's options, and must not write to them.
    if (provides[configKey]?.app !== app) provides[configKey] = { ...provides[configKey], app }
    Object.assign(provides[configKey], config)
    if (!globalThis.window || configuredApps.includes(app)) return
    configuredApps.push(app)
    if ('vapor' in app && app.vapor) noteNewComponents()
    app.onUnmount(() => configuredApps.splice(configuredApps.indexOf(app), 1))
  },
}
