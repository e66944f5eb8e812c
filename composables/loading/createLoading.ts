import { h, render, shallowRef } from 'vue'
import type { AppContext, Component, Ref, VNode } from 'vue'
import { lockScroll } from '../../core/layer/scrollLock'
import type { Stop } from '../../core/dom/listen'
import { createMask } from '../../core/loading/createMask'
import type { Mask, MaskLook } from '../../core/loading/createMask'
import { anAmount, warn } from '../../core/options/misuse'
import type { Rule } from '../../core/options/misuse'
import type { LoadingOptions } from '../useLoading'
import { checkOptions } from '../internal/checkOptions'
import { configOf } from '../internal/config'

interface Caller {
  /** Set while the caller's delay is over. */
  look?: MaskLook & { content: VNode }
}

/** One mask for each element, whatever the number of callers. The body's is the fullscreen one. */
const masks = new WeakMap<Element, [Mask, Set<Caller>]>()

const isMarkup = (spinner: unknown): boolean => typeof spinner === 'string' && spinner.includes('<')

export function checkLoadingOptions(options: LoadingOptions & { svg?: unknown }): void {
  const aString: Rule = { test: value => typeof value === 'string', expected: 'a string' }
  checkOptions('loading', options, { delay: anAmount, minDuration: anAmount, background: aString, customClass: aString })
  if (options.svg || isMarkup(options.spinner)) {
    warn('loading: markup in "spinner" or "svg" is not drawn. Pass a component, a VNode or a class name as "spinner".')
  }
}

const Indicator = ({ draw }: { draw: () => VNode[] }): VNode[] => draw()

function lookOf({ text, spinner, background, customClass }: LoadingOptions, context?: AppContext): Required<Caller>['look'] {
  const { labels, components } = configOf(context)
  const label = labels?.loading ?? 'Loading'
  const content = h(Indicator, {
    draw: () => components?.loading
      ? [h(components.loading, { text, label })]
      : [
          !spinner || isMarkup(spinner)
            ? h('progress', { 'data-knack-spinner': '', 'aria-label': label })
            : typeof spinner === 'string' ? h('i', { class: spinner, role: 'img', 'aria-label': label }) : h(spinner as Component),
          h('div', { 'data-knack-loading-text': '' }, [text]),
        ],
  })
  content.appContext = context ?? null
  return { content, background, customClass, label: typeof text === 'string' && text || label }
}

export interface Loading {
  isVisible: Ref<boolean>
  /** Starts, changes or ends the loading of an element. An end waits for `minDuration`, unless there is no element. */
  update: (el?: Element, isOn?: boolean, options?: LoadingOptions) => void
}

/** One caller's share of a mask, with its own delay and least duration. */
export function createLoading(context?: AppContext): Loading {
  const isVisible = shallowRef(false)
  const caller: Caller = {}
  let held: Element | undefined
  let unlock: Stop | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let phase: 'delay' | 'least' | 'free' | undefined
  let again: Stop

  /** The latest caller that shows decides how the mask looks. */
  function draw(): void {
    const [mask, callers] = masks.get(held!)!
    const look = [...callers].filter(each => each.look).pop()?.look
    render(look?.content ?? null, mask.indicator)
    mask.show(look)
    if (callers.size) return
    masks.delete(held!)
    mask.stop()
  }

  function enter(next: typeof phase, time: number | undefined, then: typeof phase): void {
    phase = time! > 0 ? next : then
    if (time! > 0) {
      timer = setTimeout(() => {
        phase = then
        again()
      }, time)
    }
  }

  function update(el?: Element, isOn?: boolean, options: LoadingOptions = {}): void {
    const look = lookOf(options, context)
    again = () => update(el, isOn, options)
    if (held && (el !== held || !isOn && phase !== 'least')) {
      clearTimeout(timer)
      masks.get(held)![1].delete(caller)
      draw()
      held = caller.look = undefined
    }
    if (el && isOn) {
      if (!masks.has(el)) masks.set(el, [createMask(el, look.label, options.body), new Set()])
      masks.get(el)![1].add(caller)
      if (!held) enter('delay', options.delay, undefined)
      if (!phase) enter('least', options.minDuration, 'free')
      held = el
      if (phase !== 'delay') caller.look = look
      draw()
    }
    if (held && options.lock) unlock ??= lockScroll(held.ownerDocument)
    else unlock = void unlock?.()
    isVisible.value = !!caller.look
  }

  return { isVisible, update }
}
