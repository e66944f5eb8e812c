import { h, shallowRef, unref } from 'vue'
import type { AppContext, MaybeRef, Ref, VNode } from 'vue'
import { asOptions } from '../../composables/loading/options'
import { useLoading } from '../../composables/useLoading'
import type { LoadingState, UseLoadingOptions } from '../../composables/useLoading'
import { elementNamed } from '../../core/dom/findElement'
import { defineDirective } from '../../directives/defineDirective'
import type { KnackDirective } from '../../directives/defineDirective'
import { LOADING_ATTRIBUTES, loadingAttributes } from '../../directives/elementAttributes'
import { showLoading } from '../../services/showLoading'
import type { LoadingHandle } from '../../services/showLoading'
import { installable } from './installable'
import type { Installable } from './installable'

type LoadingText = string | VNode | VNode[]

export interface LoadingOptions {
  target?: HTMLElement | string
  body?: boolean
  fullscreen?: boolean
  lock?: boolean
  visible?: boolean
  text?: MaybeRef<LoadingText>
  background?: MaybeRef<string>
  customClass?: MaybeRef<string>
  spinner?: MaybeRef<boolean | string>
  svg?: MaybeRef<string>
  svgViewBox?: MaybeRef<string>
  /** Keeps the mask unless it returns true. */
  beforeClose?: () => boolean
  closed?: () => void
}

export interface LoadingInstance {
  close: () => void
  setText: (text: LoadingText) => void
  text: Ref<LoadingText | undefined>
  visible: Readonly<Ref<boolean>>
}

export type LoadingBinding = LoadingState | LoadingOptions

/** Ours, from Element's. There, only a mask over the window locks the page. */
function lookOf(options: LoadingOptions, isFullscreen: boolean) {
  const spinner = unref(options.spinner)
  return {
    body: options.body,
    lock: isFullscreen && options.lock,
    background: unref(options.background),
    customClass: unref(options.customClass),
    spinner: typeof spinner === 'string' ? spinner : undefined,
    svg: unref(options.svg),
  }
}

const asContent = (text?: LoadingText): string | VNode | undefined => Array.isArray(text) ? h('span', text) : text

/** As in Element, all who cover the window share one instance, which the first `close()` ends. */
let overWindow: { instance: LoadingInstance, show: () => void } | undefined

/** Element's second argument is not needed: the app is found. */
function service(options?: LoadingOptions, appContext?: AppContext | null): LoadingInstance
function service(options: LoadingOptions = {}): LoadingInstance {
  const doc = globalThis.document
  const isFullscreen = !!doc && (elementNamed(options.target, doc) ?? doc.body) === doc.body
  if (isFullscreen && overWindow) {
    // A navigation may have taken the mask away since.
    overWindow.show()
    return overWindow.instance
  }
  const masks: LoadingHandle[] = []
  const text = shallowRef(options.text)
  const visible = shallowRef(options.visible ?? true)

  function show(): void {
    const look = { ...lookOf(options, isFullscreen), text: () => asContent(text.value) }
    if (visible.value) masks.push(showLoading({ ...look, target: options.target }))
  }

  const instance: LoadingInstance = {
    text,
    visible,
    setText(next) {
      text.value = next
    },
    close() {
      if (options.beforeClose && !options.beforeClose()) return
      if (overWindow?.instance === instance) overWindow = undefined
      visible.value = false
      for (const mask of masks.splice(0)) mask.close()
      options.closed?.()
    },
  }
  if (isFullscreen) overWindow = { instance, show }
  show()
  return instance
}

/** As in Element, a text that names a property of the component stands for that property. */
function resolve(text: unknown, component: object | null): unknown {
  return (typeof text === 'string' && component && text in component && Reflect.get(component, text)) || text
}

export const vLoading: KnackDirective<LoadingBinding, 'fullscreen' | 'body' | 'lock'> = /* @__PURE__ */ defineDirective(
  (el, binding) => {
    useLoading(el, (): UseLoadingOptions => {
      const { value, modifiers, instance } = binding()
      const named = Object.entries(loadingAttributes(el)).map(([name, text]) => [name, resolve(text, instance)])
      const options = { ...Object.fromEntries(named), ...modifiers, ...asOptions(value as LoadingState) }
      return { ...options, ...lookOf(options, !!options.fullscreen), text: asContent(unref(options.text)) }
    })
  },
  { attributes: LOADING_ATTRIBUTES },
)

export const ElLoading: Installable<{ service: typeof service, directive: typeof vLoading }>
  = /* @__PURE__ */ installable(
    { service, directive: vLoading },
    () => ({ directives: { loading: vLoading }, properties: { $loading: service } }),
  )

export { service as ElLoadingService, vLoading as ElLoadingDirective }
