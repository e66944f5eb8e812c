// Thin adapters under Element Plus's names, and the one place where its conventions are kept.

export type { KnackDirective } from '../directives/defineDirective'
export * from './element/affix'
export * from './element/directives'
export * from './element/loading'
export * from './element/message'
export * from './element/messageBox'
export type * from './element/messageBoxTypes'
export type * from './element/messageTypes'
export { KnackElement, KnackElement as default } from './element/plugin'
