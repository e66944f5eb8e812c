import type { MaybeRefOrGetter } from 'vue'
import type { DismissReason } from '../core/stack/types'
import type { UseLayerOptions, UseLayerReturn } from './layer/types'
import { useLayerState } from './layer/useLayerState'
import type { ElementSource } from './types'

export type { DismissReason, UseLayerOptions, UseLayerReturn }

/** Makes an element a layer: above those opened before it, dismissed in its turn, and if asked modal. */
export function useLayer(element: ElementSource, options: MaybeRefOrGetter<UseLayerOptions> = {}): UseLayerReturn {
  const { isOpen, zIndex, isTop, stop } = useLayerState(element, options)
  return { isOpen, zIndex, isTop, stop }
}
