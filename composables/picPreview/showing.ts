import { shallowRef } from 'vue'
import type { ImgHTMLAttributes, ShallowRef, VNodeProps } from 'vue'
import { FITTED } from '../../core/picPreview/view'
import type { View } from '../../core/picPreview/view'
import type { PicPreviewStatus } from './types'

/** One turn of one picture. Each has its own state and element, so what an earlier one reports late reaches nothing. */
export interface Showing {
  key: symbol
  src?: string
  status: ShallowRef<PicPreviewStatus>
  view: ShallowRef<View>
  image?: HTMLImageElement
}

const MARK = 'data-knack-pic-image'

const isImage = (value: unknown): value is HTMLImageElement => !!value && 'naturalWidth' in Object(value)

export function createShowing(index: number, src: string | undefined): Showing {
  return { key: Symbol(index), src, status: shallowRef(src ? 'loading' : 'error'), view: shallowRef(FITTED) }
}

/** Takes an element as the picture's. It may have settled before its listeners came, as one from a server does. */
function adopt(showing: Showing, image: unknown): void {
  if (!isImage(image)) return
  showing.image = image
  if (image.complete) showing.status.value = image.naturalWidth ? 'loaded' : 'error'
}

/** Looks for the picture's element in the stage: Vapor calls no vnode hooks, and keeps one element for all keys. */
export function findImage(showing: Showing, stage: Element): void {
  if (showing.image) return
  adopt(showing, [...stage.querySelectorAll(`[${MARK}]`)].find(image => image.getAttribute('src') === showing.src))
}

export function imagePropsOf(showing: Showing, alt?: string): ImgHTMLAttributes & VNodeProps & { [MARK]: '' } {
  const { key, src, status } = showing
  const { scale, x, y, degrees, fit } = showing.view.value
  return {
    key,
    src,
    alt: alt ?? '',
    [MARK]: '',
    draggable: false,
    style: {
      position: 'absolute',
      inset: 0,
      margin: 'auto',
      maxWidth: '100%',
      maxHeight: '100%',
      visibility: status.value === 'error' ? 'hidden' : undefined,
      transform: `translate(${x * 100}%,${y * 100}%) scale(${scale * fit})${degrees ? ` rotate(${degrees}deg)` : ''}`,
    },
    onLoad(event) {
      if (isImage(event.target)) showing.image = event.target
      status.value = 'loaded'
    },
    onError() {
      status.value = 'error'
    },
    onVnodeMounted: ({ el }) => adopt(showing, el),
  }
}
