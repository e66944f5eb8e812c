import { hasInjectionContext, inject, toValue } from 'vue'
import type { App, AppContext, Component, InjectionKey, MaybeRefOrGetter } from 'vue'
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
   * Its button that turns the picture.
   * @default 'Rotate'
   */
  rotate?: string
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
  /** The words that the services show or speak. A ref, a getter or a reactive object follows the language. */
  labels?: MaybeRefOrGetter<KnackLabels | undefined>
  /** Your own components, to draw in place of the services' default markup. */
  components?: KnackComponents
}

export const configKey: InjectionKey<AppConfig & { app: App }> = /* @__PURE__ */ Symbol.for('vue-knack.config')

/** The apps in this browser that have the plugin. On a server it stays empty, since requests share nothing. */
export const configuredApps: App[] = []

/** The app that an element is in. That of a custom element is mounted on its shadow root. */
function appAround(el: Element): App | undefined {
  return appOf([el, ...ancestorsOf(el)].flatMap(box => box.parentNode ?? []))
}

/** The custom element's app that the pointer is over. Safari gives a clicked button no focus. */
function hoveredApp(root: Document | ShadowRoot): App | undefined {
  const shadow = [...root.querySelectorAll(':hover')].reverse().find(el => el.shadowRoot)?.shadowRoot
  return shadow ? hoveredApp(shadow) ?? appOf([shadow]) : undefined
}

/** The app in use, else the latest with the plugin, else any. */
function appInPage(): App | undefined {
  const focused = activeElementOf(document)
  const isChoice = configuredApps.length > 1 && focused === document.body
  return (isChoice ? hoveredApp(document) : undefined)
    ?? (focused ? appAround(focused) : undefined)
    ?? configuredApps.at(-1)
    // Most apps are found without a search of the whole page.
    ?? appOf([...document.body?.children ?? []])
    ?? appOf([...document.querySelectorAll('[data-v-app]')])
}

/** The context of the app on whose behalf code runs. */
export function currentContext(): AppContext | undefined {
  const owner = currentOwner()
  if (owner) return contextOf(owner.appContext.app, owner)
  const injected = hasInjectionContext() ? inject(configKey, undefined)?.app : undefined
  const app = injected ?? (globalThis.document ? appInPage() : undefined)
  return app && contextOf(app)
}

export function configOf(context: AppContext | undefined): AppConfig {
  // The app's own first: on Vue 3.5.0 a custom element inside another has the outer one's provides.
  return context?.app?._context.provides[configKey] ?? context?.provides[configKey] ?? {}
}

export const labelsOf = (config: AppConfig): KnackLabels => toValue(config.labels) ?? {}

/** The element that a `container` option names, else the body. */
export function containerOf(named: Element | string | null | undefined, doc: Document = document): Element {
  const found = elementNamed(named, doc)
  if (found) return found
  if (process.env.NODE_ENV !== 'production' && named) {
    warn(`"container" ${String(named)} matches no element. Name one, or leave it out.`)
  }
  return doc.body
}
