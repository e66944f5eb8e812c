import { toValue } from 'vue'
import { unwrap } from '../internal/elements'
import type { UseLayerOptions } from './types'

/** A layer's options as they are now, with their defaults. */
export interface LayerSettings extends Pick<UseLayerOptions, 'onDismiss'> {
  modal: boolean
  lock: boolean
  escape: boolean
  outside: boolean
  focus: boolean
  ignore: (Element | string)[]
}

/** Only options without the key mean open: a ref that holds nothing yet does not. */
export function isAskedOpen(options: UseLayerOptions): boolean {
  return !('open' in options) || !!toValue(options.open)
}

export function settingsOf(options: UseLayerOptions): LayerSettings {
  const modal = toValue(options.modal) ?? false
  return {
    modal,
    lock: toValue(options.lock) ?? modal,
    escape: toValue(options.escape) ?? true,
    outside: toValue(options.outside) ?? true,
    focus: toValue(options.focus) ?? false,
    ignore: unwrap(options.ignore),
    onDismiss: options.onDismiss,
  }
}
