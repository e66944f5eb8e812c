import { computed, shallowRef, toValue } from 'vue'
import type { VNode } from 'vue'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { overrideStyle } from '../../core/dom/overrideStyle'
import { listenToGestures, ZOOM_STEP } from '../../core/picPreview/gestures'
import { centreOf, clamp, FITTED, movedView } from '../../core/picPreview/view'
import type { Point } from '../../core/picPreview/view'
import type { PicPreviewStatus, UsePicPreviewOptions, UsePicPreviewReturn } from '../usePicPreview'
import { callHandler, currentOwner } from '../internal/owner'
import { picturesOf } from './pictures'
import { useBehaviour } from '../internal/useBehaviour'

/** `usePicPreview` for a plain element, so that the service carries no code for finding a component's. */
export function usePicViewer(stageNow: () => HTMLElement | undefined, options: () => UsePicPreviewOptions): UsePicPreviewReturn {
  const owner = currentOwner()
  const pictures = computed(() => picturesOf(toValue(options().images)))
  const asked = computed(() => Math.trunc(toValue(options().index)!) || 0)
  // The user's own steps count until the option changes.
  const chosen = computed(() => shallowRef(asked.value))
  const index = computed({
    get: () => clamp(chosen.value.value, 0, pictures.value.length - 1),
    set: value => chosen.value.value = Math.trunc(value) || 0,
  })
  const src = computed(() => pictures.value[index.value]?.src)
  // Each showing has its own state and element, so what an earlier one reports late reaches nothing.
  const showing = computed(() => ({
    key: Symbol(index.value),
    status: shallowRef<PicPreviewStatus>(src.value ? 'loading' : 'error'),
    view: shallowRef(FITTED),
    image: undefined as HTMLImageElement | undefined,
  }))
  const scale = computed(() => showing.value.view.value[0])
  const stops: Stop[] = []
  let stage: HTMLElement | undefined

  function move(factor: number, from?: Point, to?: Point): void {
    const { view, image, status } = showing.value
    // Two fingers on one point give no factor.
    if (!stage || !image || status.value !== 'loaded' || !(factor < Infinity)) return
    from ??= centreOf(stage)
    view.value = movedView(view.value, stage, image, factor, from, to ?? from)
  }

  function step(by: number): void {
    const count = pictures.value.length
    index.value = toValue(options().loop) === false ? clamp(index.value + by, 0, count - 1) : (index.value + by + count) % count
  }

  function attach(el?: HTMLElement): void {
    if (el === stage) return
    stopAll(stops)
    stage = el
    if (!el) return
    const setStyle = overrideStyle(el)
    setStyle({ 'touch-action': 'none' })
    stops.push(setStyle, ...listenToGestures(el, () => scale.value > 1, move, step, (event) => {
      callHandler(owner, options().onBackdropClick, event)
    }))
  }

  return {
    pictures,
    index,
    scale,
    status: computed(() => showing.value.status.value),
    imageProps: computed(() => {
      const shown = showing.value
      const { key, status, view: { value: [zoom, x, y] } } = shown
      return {
        key,
        src: src.value,
        alt: pictures.value[index.value]?.alt ?? '',
        draggable: false,
        style: {
          position: 'absolute',
          inset: 0,
          margin: 'auto',
          maxWidth: '100%',
          maxHeight: '100%',
          visibility: status.value === 'error' ? 'hidden' : undefined,
          transform: `translate(${x * 100}%,${y * 100}%) scale(${zoom})`,
        },
        onLoad: () => status.value = 'loaded',
        onError: () => status.value = 'error',
        onVnodeMounted({ el }: VNode) {
          const image = shown.image = el as HTMLImageElement
          // A picture that a server rendered may have settled before its listeners came.
          if (image.complete) status.value = image.naturalWidth ? 'loaded' : 'error'
        },
      }
    }),
    previous: () => step(-1),
    next: () => step(1),
    zoomIn: () => move(ZOOM_STEP),
    zoomOut: () => move(1 / ZOOM_STEP),
    reset: () => move(0),
    stop: useBehaviour(() => attach(stageNow()), { undo: attach }),
  }
}
