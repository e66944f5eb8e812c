import { h } from 'vue'
import type { AppContext, VNode, VNodeChild } from 'vue'
import type { MaskLook } from '../../core/loading/createMask'
import { configOf, labelsOf } from '../internal/config'
import { isMarkup } from './options'
import type { LoadingOptions } from './types'

export interface Look extends MaskLook {
  context: AppContext | undefined
  /** Draws the spinner and the text. */
  draw: () => VNodeChild
}

function drawSpinner(spinner: LoadingOptions['spinner'], label: string): VNode {
  if (!spinner || isMarkup(spinner)) return h('progress', { 'data-knack-spinner': '', 'aria-label': label })
  if (typeof spinner === 'string') return h('i', { 'class': spinner, 'role': 'img', 'aria-label': label })
  return h(spinner)
}

/** How a caller wants its mask to look. */
export function lookOf({ text, spinner, background, customClass }: LoadingOptions, context?: AppContext): Look {
  const { components } = configOf(context)
  const label = labelsOf(configOf(context)).loading ?? 'Loading'
  return {
    context,
    background,
    customClass,
    label: typeof text === 'string' && text ? text : label,
    draw: () => components?.loading
      ? h(components.loading, { text, label })
      : [drawSpinner(spinner, label), h('div', { 'data-knack-loading-text': '' }, [text])],
  }
}
