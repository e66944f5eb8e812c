import type { App, ObjectPlugin } from 'vue'
import type { InfiniteScrollDirection } from '../../composables/useInfiniteScroll'
import type { KnackDirective } from '../../directives/defineDirective'
import type { InfiniteScrollBinding } from '../../directives/vInfiniteScroll'
import type { LoadingBinding } from '../../directives/vLoading'
import { KnackConfig } from '../config'
import type { KnackConfigOptions } from '../config'
import { ElAffix } from './affix'
import { ElInfiniteScroll } from './directives'
import { ElLoading } from './loading'
import type { LoadingOptions } from './loading'
import { ElMessage, ElNotification } from './message'
import { ElMessageBox } from './messageBox'

// Wider than the main entry's, which would refuse a loader with a parameter of its own.
declare module 'vue' {
  interface GlobalDirectives {
    vInfiniteScroll: KnackDirective<InfiniteScrollBinding | (() => unknown), InfiniteScrollDirection>
    vLoading: KnackDirective<LoadingBinding | LoadingOptions, 'fullscreen' | 'body' | 'lock'>
  }
}

/** Installed after Element Plus, takes over its `el-affix`, `v-loading`, `v-infinite-scroll` and `$` services. */
export const KnackElement: ObjectPlugin<[options?: KnackConfigOptions]> = {
  install(app: App, options?: KnackConfigOptions) {
    KnackConfig.install(app, options)
    const parts = [ElAffix, ElInfiniteScroll, ElLoading, ElMessage, ElMessageBox, ElNotification]
    for (const part of parts) part.install(app)
  },
}
