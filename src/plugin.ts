import type { App, Plugin } from 'vue'
import { KnackAffix } from '../components/KnackAffix'
import { zIndexKey } from '../composables/useZIndex'
import { anAmount, check } from '../core/misuse'
import { stackOf } from '../core/zIndexStack'
import type { ZIndexBase } from '../core/zIndexStack'
import { vAffix } from '../directives/vAffix'
import { vClickoutside } from '../directives/vClickoutside'
import { vInfiniteScroll } from '../directives/vInfiniteScroll'
import { vResize } from '../directives/vResize'

export interface KnackOptions {
  /**
   * The lowest layer's z-index, or a function that draws values from another library's counter.
   * @default 2000
   */
  zIndex?: ZIndexBase
}

/** Registers every directive and component. */
export const Knack: Plugin<[options?: KnackOptions]> = {
  install(app: App, { zIndex }: KnackOptions = {}) {
    if (process.env.NODE_ENV !== 'production' && zIndex !== undefined && typeof zIndex !== 'function') {
      check('plugin', 'zIndex', zIndex, anAmount)
    }
    app.provide(zIndexKey, zIndex)
    if (globalThis.window) stackOf(window).base = zIndex
    app.directive('affix', vAffix)
    app.directive('resize', vResize)
    app.directive('clickoutside', vClickoutside)
    app.directive('click-outside', vClickoutside)
    app.directive('infinite-scroll', vInfiniteScroll)
    app.component('KnackAffix', KnackAffix)
  },
}
