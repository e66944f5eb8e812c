// Generated from features.json by `npm run generate`.

import { vAffix as ordinaryAffix } from '../directives/vAffix'
import { vResize as ordinaryResize } from '../directives/vResize'
import { vClickoutside as ordinaryClickoutside } from '../directives/vClickoutside'
import { vClickOutside as ordinaryClickOutside } from '../directives/vClickoutside'
import { vInfiniteScroll as ordinaryInfiniteScroll } from '../directives/vInfiniteScroll'
import { vLoading as ordinaryLoading } from '../directives/vLoading'
import { vPicPreview as ordinaryPicPreview } from '../directives/vPicPreview'
import { toVapor } from '../directives/toVapor'
import { createPlugin } from './createPlugin'

export * from './index'
export type { KnackVaporDirective } from '../directives/toVapor'

export const vAffix = /* @__PURE__ */ toVapor(ordinaryAffix)
export const vResize = /* @__PURE__ */ toVapor(ordinaryResize)
export const vClickoutside = /* @__PURE__ */ toVapor(ordinaryClickoutside)
export const vClickOutside = /* @__PURE__ */ toVapor(ordinaryClickOutside)
export const vInfiniteScroll = /* @__PURE__ */ toVapor(ordinaryInfiniteScroll)
export const vLoading = /* @__PURE__ */ toVapor(ordinaryLoading)
export const vPicPreview = /* @__PURE__ */ toVapor(ordinaryPicPreview)

/** Registers every directive, in Vapor's form, and every component and `$` service. */
export const Knack = /* @__PURE__ */ createPlugin({
  vAffix,
  vResize,
  vClickoutside,
  vClickOutside,
  vInfiniteScroll,
  vLoading,
  vPicPreview,
})
export { Knack as default }
