import { shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import { stopAll } from '../core/dom/listen'
import type { Stop } from '../core/dom/listen'
import { fillWindow } from '../core/layer/fillWindow'
import { elementsOf } from './internal/elements'
import { useBehaviour } from './internal/useBehaviour'
import { useGuarded } from './internal/useGuarded'
import { useLayerState } from './layer/useLayerState'
import type { ElementSource, Stoppable } from './types'

export interface UsePageFullscreenReturn extends Stoppable {
  /** Whether the element fills the window. Writable. Also shown as the attribute `data-fullscreen`. */
  isFullscreen: Ref<boolean>
  /** Fills the window. */
  enter: () => void
  /** Puts the element back, as Escape does. */
  exit: () => void
  /** Enters or exits. */
  toggle: () => void
}

/**
 * Lets an element fill the browser's window as a layer, so that dialogs and dropdowns opened from it show above it.
 */
export function usePageFullscreen(element: ElementSource): UsePageFullscreenReturn {
  const isFullscreen = shallowRef(false)
  const filled = useGuarded(() => isFullscreen.value ? elementsOf(element).at(0) : undefined, () => undefined)
  const layer = useLayerState(filled, { open: isFullscreen, outside: false, onDismiss: exit })
  const stops: Stop[] = []

  function exit(): void {
    isFullscreen.value = false
  }

  // These styles lie over the layer's own, so they must come off before those change.
  const stopWatching = watch([filled, layer.shownElement, layer.zIndex], () => stopAll(stops), { flush: 'sync' })

  const stop = useBehaviour(() => {
    const el = layer.shownElement.value
    const zIndex = layer.zIndex.value
    if (!el || el !== filled.value) return stopAll(stops)
    if (stops.length > 0) return
    el.toggleAttribute('data-fullscreen', true)
    stops.push(() => el.removeAttribute('data-fullscreen'))
    stops.push(fillWindow(el, zIndex))
  }, {
    undo: () => stopAll(stops),
    end() {
      stopWatching()
      layer.stop()
      exit()
    },
  })

  return {
    isFullscreen,
    enter() {
      isFullscreen.value = true
    },
    exit,
    toggle() {
      isFullscreen.value = !isFullscreen.value
    },
    stop,
  }
}
