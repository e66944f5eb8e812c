import { computed, shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import { fillWindow } from '../core/layer/fillWindow'
import { stopAll } from '../core/dom/listen'
import type { Stop } from '../core/dom/listen'
import { observeSize } from '../core/dom/observeSize'
import { elementsOf } from './internal/elements'
import { useBehaviour } from './internal/useBehaviour'
import type { ElementSource, Stoppable } from './types'
import { useLayer } from './useLayer'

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

/** Lets an element fill the browser's window as a layer, so that dialogs and dropdowns opened from it show above it. */
export function usePageFullscreen(element: ElementSource): UsePageFullscreenReturn {
  const isFullscreen = shallowRef(false)
  const exit = (): void => void (isFullscreen.value = false)
  const filled = computed(() => isFullscreen.value ? elementsOf(element)[0] : undefined)
  const layer = useLayer(filled, { open: isFullscreen, outside: false, onDismiss: exit })
  const stops: Stop[] = []
  const isHidden = shallowRef(false)

  // Under a hidden ancestor it must not keep the page locked.
  const stopObserving = watch(filled, (el, _, onCleanup) => {
    isHidden.value = false
    if (el) onCleanup(observeSize(el, 'border-box', () => isHidden.value = el.checkVisibility?.() === false))
  })

  // These styles lie over the layer's own, so they must come off before those change.
  const stopWatching = watch([filled, layer.isOpen, layer.zIndex, isHidden], () => stopAll(stops), { flush: 'sync' })

  const stop = useBehaviour(() => {
    const el = filled.value
    const zIndex = layer.zIndex.value
    if (!el || !layer.isOpen.value || isHidden.value || stops[0]) return
    el.toggleAttribute('data-fullscreen', true)
    stops.push(() => el.removeAttribute('data-fullscreen'), fillWindow(el, zIndex))
  }, {
    end() {
      stopWatching()
      stopObserving()
      stopAll(stops)
      layer.stop()
      exit()
    },
  })

  return {
    isFullscreen,
    enter: () => void (isFullscreen.value = true),
    exit,
    toggle: () => void (isFullscreen.value = !isFullscreen.value),
    stop,
  }
}
