import type { Component, MaybeRef, VNode } from 'vue'
import type { Live, ReadonlyRef, Stoppable } from '../types'

export interface LoadingOptions {
  /** Shown under the spinner, and announced. */
  text?: string | VNode
  /** Drawn in place of the default spinner: a component, a VNode, or the class name of an icon. */
  spinner?: string | Component | VNode
  /** The mask's CSS background. */
  background?: string
  /** Class names for the mask. */
  customClass?: string
  /**
   * Milliseconds before the mask shows. Input is blocked meanwhile.
   * @default 0
   */
  delay?: number
  /**
   * The least milliseconds that the mask stays, once it shows.
   * @default 0
   */
  minDuration?: number
  /**
   * Keeps the pointer and the keyboard from what is covered. If false, the mask only shows.
   * @default true
   */
  block?: boolean
  /**
   * Covers the window instead of the element.
   * @default false
   */
  fullscreen?: boolean
  /**
   * Renders the mask under `body`, laid over the element. Read when the loading starts.
   * @default false
   */
  body?: boolean
  /**
   * Keeps the page from scrolling.
   * @default false
   */
  lock?: boolean
}

/** On or off, or a promise: on until it settles. */
export type LoadingState = boolean | PromiseLike<unknown> | null | undefined

export type UseLoadingOptions = { [Name in Exclude<keyof LoadingOptions, 'spinner'>]?: Live<LoadingOptions[Name]> } & {
  /** Drawn in place of the default spinner. A function is a component, not a getter. */
  spinner?: MaybeRef<LoadingOptions['spinner']>
  /**
   * Whether it is loading. Options without this key mean that it is.
   * @default true
   */
  loading?: Live<LoadingState>
}

export interface UseLoadingReturn extends Stoppable {
  /** Whether the work is going on: `loading` is true, or a promise that has not settled. */
  isLoading: ReadonlyRef<boolean>
  /** Whether the mask shows, which `delay` and `minDuration` decide too. */
  isVisible: ReadonlyRef<boolean>
}
