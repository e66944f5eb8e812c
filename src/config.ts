import type { App, ObjectPlugin } from 'vue'
import { zIndexKey } from '../composables/internal/zIndexKey'
import { anAmount, check } from '../core/misuse'
import { stackOf } from '../core/zIndexStack'
import type { ZIndexBase } from '../core/zIndexStack'

export interface KnackConfigOptions {
  /**
   * The lowest layer's z-index, or a function that draws values from another library's counter.
   * @default 2000
   */
  zIndex?: ZIndexBase
}

/** Sets an app's options and registers nothing, so that the app ships only what it imports. */
export const KnackConfig: ObjectPlugin<[options?: KnackConfigOptions]> = {
  install(app: App, { zIndex }: KnackConfigOptions = {}) {
    if (zIndex === undefined) return
    if (process.env.NODE_ENV !== 'production' && typeof zIndex !== 'function') check('plugin', 'zIndex', zIndex, anAmount)
    app.provide(zIndexKey, zIndex)
    if (globalThis.window) stackOf(window).base = zIndex
  },
}
