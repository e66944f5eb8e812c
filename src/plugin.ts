import type { ObjectPlugin } from 'vue'
import { createPlugin } from './createPlugin'
import type { KnackOptions } from './createPlugin'
import { directives } from './registry'
import type { components, properties } from './registry'

export type { KnackOptions }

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

/** Registers every directive, component and `$` service. */
export const Knack: ObjectPlugin<[options?: KnackOptions]> = /* @__PURE__ */ createPlugin(directives)
