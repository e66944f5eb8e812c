import { computed, shallowRef, toValue } from 'vue'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { observeSize } from '../../core/dom/observeSize'
import { overrideStyle } from '../../core/dom/overrideStyle'
import { check } from '../../core/options/misuse'
import { listenToGestures } from '../../core/picPreview/gestures'
import { clamp, FITTED, movedView, turnedView, ZOOM_IN, ZOOM_OUT } from '../../core/picPreview/view'
import type { Move } from '../../core/picPreview/view'
import { callHandler, currentOwner } from '../internal/owner'
import { untracked } from '../internal/untracked'
import { useBehaviour } from '../internal/useBehaviour'
import { useGuarded } from '../internal/useGuarded'
import { picturesOf } from './pictures'
import { createShowing, findImage, imagePropsOf } from './showing'
import type { PicPreviewPicture, UsePicPreviewOptions, UsePicPreviewReturn } from './types'

interface Settings extends Pick<UsePicPreviewOptions, 'onBackdropClick'> {
  pictures: PicPreviewPicture[]
  index: number
  loop: boolean
  /** False while the options fail. */
  isOn: boolean
}

const wholeNumber = (value = 0): number => Math.trunc(value) || 0

function settingsOf({ images, index, loop, onBackdropClick }: UsePicPreviewOptions): Settings {
  return {
    pictures: picturesOf(toValue(images)),
    index: wholeNumber(toValue(index)),
    loop: toValue(loop) !== false,
    onBackdropClick,
    isOn: true,
  }
}

/** Keeps the index, so that the user's place outlasts a failure. */
const switchedOff = (last?: Settings): Settings => ({ pictures: [], index: last?.index ?? 0, loop: true, isOn: false })

/** `usePicPreview` for a plain element, so that the service carries no code for finding a component's. */
export function usePicViewer(
  stageNow: () => HTMLElement | undefined,
  options: () => UsePicPreviewOptions,
): UsePicPreviewReturn {
  const owner = currentOwner()
  const settings = useGuarded(() => settingsOf(options()), switchedOff)
  const pictures = computed(() => settings.value.pictures)
  const askedIndex = computed(() => settings.value.index)
  // A new ref for each index that is asked for: the user's own steps count until the option changes.
  const chosen = computed(() => ({ index: shallowRef(askedIndex.value) }))
  const withinList = (place: number): number => clamp(place, 0, pictures.value.length - 1)
  const index = computed({
    get: () => withinList(chosen.value.index.value),
    set(value) {
      chosen.value.index.value = wholeNumber(value)
    },
  })
  const src = computed(() => pictures.value[index.value]?.src)
  const showing = computed(() => createShowing(index.value, src.value))
  const scale = computed(() => showing.value.view.value.scale)
  const stops: Stop[] = []
  let stage: HTMLElement | undefined

  function applyMove(by: Move): void {
    const { view, image, status } = showing.value
    // Two fingers on one point give no factor.
    if (!stage || !image || status.value !== 'loaded' || !Number.isFinite(by.factor)) return
    view.value = movedView(view.value, stage, image, by)
  }

  const move = (by: Move): void => callHandler(owner, applyMove, by)

  function applyTurn(by: number): void {
    const { view, image, status } = showing.value
    if (stage && image && status.value === 'loaded') view.value = turnedView(view.value, stage, image, by)
    else view.value = { ...view.value, degrees: view.value.degrees + by }
  }

  function rotate(degrees: number): void {
    if (process.env.NODE_ENV !== 'production') {
      check('picture preview', 'degrees', degrees, { test: Number.isFinite, expected: 'a number' })
    }
    if (stage && Number.isFinite(degrees)) callHandler(owner, applyTurn, degrees)
  }

  /** Styles alone keep only an upright picture fitted. */
  function refit(): void {
    if (showing.value.view.value.degrees !== 0) rotate(0)
  }

  function reset(): void {
    if (stage) showing.value.view.value = FITTED
  }

  function step(by: number): void {
    const count = pictures.value.length
    const next = index.value + by
    index.value = settings.value.loop ? (next + count) % count : withinList(next)
  }

  function attach(el?: HTMLElement): void {
    if (el === stage) return
    stopAll(stops)
    stage = el
    if (!el) return
    const setStyles = overrideStyle(el)
    stops.push(setStyles)
    setStyles({ 'touch-action': 'none' })
    stops.push(observeSize(el, 'border-box', refit))
    stops.push(...listenToGestures(el, {
      move,
      step,
      isZoomed: () => scale.value > 1,
      onBackdropClick: event => callHandler(owner, settings.value.onBackdropClick, event),
    }))
  }

  function sync(): void {
    attach(settings.value.isOn ? stageNow() : undefined)
    if (stage) findImage(showing.value, stage)
    // It may have been turned while it was loading.
    if (showing.value.status.value === 'loaded') untracked(refit)
  }

  return {
    pictures,
    index,
    scale,
    rotation: computed(() => showing.value.view.value.degrees),
    status: computed(() => showing.value.status.value),
    imageProps: computed(() => imagePropsOf(showing.value, pictures.value[index.value]?.alt)),
    previous: () => step(-1),
    next: () => step(1),
    zoomIn: () => move(ZOOM_IN),
    zoomOut: () => move(ZOOM_OUT),
    rotate,
    reset,
    stop: useBehaviour(sync, { undo: attach }),
  }
}
