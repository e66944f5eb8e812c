import { inject, hasInjectionContext } from 'vue'
import type { App, AppContext, Component, InjectionKey } from 'vue'
import { elementNamed } from '../../core/dom/findElement'
import { activeElementOf } from '../../core/dom/focus'
import { warn } from '../../core/options/misuse'
import { ancestorsOf } from '../../core/dom/tree'
import { currentOwner } from './owner'
import { appOf, contextOf } from './vueTree'

/** The words that the services show or speak. */
export interface KnackLabels {
  /**
   * The button that confirms a message box.
   * @default 'OK'
   */
  ok?: string
  /**
   * The button that cancels it.
   * @default 'Cancel'
   */
  cancel?: string
  /**
   * The name of a close button.
   * @default 'Close'
   */
  close?: string
  /**
   * What a prompt says of text that it refuses.
   * @default 'Invalid input'
   */
  invalid?: string
  /**
   * What a screen reader says of a loading mask with no text.
   * @default 'Loading'
   */
  loading?: string
  /**
   * The name of the picture preview.
   * @default 'Picture preview'
   */
  picturePreview?: string
  /**
   * The name of an image with no `alt` that opens it.
   * @default 'View picture'
   */
  viewPicture?: string
  /**
   * Its button for the picture before.
   * @default 'Previous picture'
   */
  previous?: string
  /**
   * Its button for the picture after.
   * @default 'Next picture'
   */
  next?: string
  /**
   * Its button that enlarges.
   * @default 'Zoom in'
   */
  zoomIn?: string
  /**
   * Its button that shrinks.
   * @default 'Zoom out'
   */
  zoomOut?: string
  /**
   * What it says of a picture that fails.
   * @default 'This picture could not be loaded'
   */
  pictureError?: string
}

/** Your own components, to draw in place of the services' default markup. */
export interface KnackComponents {
  loading?: Component
  message?: Component
  messageBox?: Component
  picPreview?: Component
}

export interface AppConfig {
  /**
   * Where layers, popups and services are rendered: an element or a selector.
   * @default 'body'
   */
  container?: Element | string
  /** The most messages that show at once. */
  max?: number
  /** The words that the services show or speak. Read at each use, so a reactive object follows the language. */
  labels?: KnackLabels
  /** Your own components, to draw in place of the services' default markup. */
  components?: KnackComponents
}

export const configKey: InjectionKey<AppConfig & { app: App }> = /* @__PURE__ */ Symbol.for('vue-knack.config')

/** The apps in this browser that have the plugin. On a server it stays empty, since requests share nothing. */
export const configuredApps: App[] = []

/** The context of the app on whose behalf code runs. Outside any: the app in use, else the latest with the plugin, else any. */
export function currentContext(): AppContext | undefined {
  const owner = currentOwner()
  if (owner) return contextOf(owner.appContext.app, owner)
  const focused = globalThis.document && activeElementOf(document)
  const app = hasInjectionContext() && inject(configKey, undefined)?.app
    || focused && (appOf(ancestorsOf(focused)) ?? configuredApps.at(-1) ?? appOf([...document.querySelectorAll('[data-v-app], body > *')]))
  return app ? contextOf(app) : undefined
}

export function configOf(context: AppContext | undefined): AppConfig {
  return context?.provides[configKey as symbol] ?? {}
}

/** The element that a `container` option names, else the body. */
export function containerOf(named: Element | string | null | undefined, doc: Document = document): Element {
  const found = elementNamed(named, doc)
  if (found) return found
  if (process.env.NODE_ENV !== 'production' && named) warn(`"container" ${String(named)} matches no element. Name one, or leave it out.`)
  return doc.body
}
