import { picturesOf } from '../../composables/picPreview/pictures'
import type { PicPreviewImages } from '../../composables/picPreview/types'
import { hasBox } from '../../core/dom/visibility'
import { sourceOf } from '../../core/picPreview/gallery'
import type { PicPreviewOptions, PicPreviewSource } from './types'

function isImages(source: PicPreviewSource): source is PicPreviewImages {
  if (typeof source === 'string' || Array.isArray(source)) return true
  return typeof source === 'object' && 'src' in source && !!source.src
}

/** Brings the forms of a call or a binding to one, with the pictures under `images`. */
export function previewOptionsOf(source: PicPreviewSource | boolean | null | undefined): PicPreviewOptions {
  if (!source || source === true) return { images: [] }
  const options = isImages(source) ? { images: source } : source
  // A copy, since the caller's list may change while the preview is open.
  return { ...options, images: [options.images || options.imageUrl || []].flat() }
}

/** Completes a binding's options from a gallery's images, one of which was chosen. */
export function galleryOptionsOf(
  options: PicPreviewOptions,
  all: HTMLImageElement[],
  chosen: HTMLImageElement | undefined,
): PicPreviewOptions {
  const named = picturesOf(options.images)
  const isNamed = named.length > 0
  const own = isNamed ? all : all.filter(image => image === chosen || hasBox(image))
  const images = isNamed
    ? named.map((picture, at) => ({ alt: named.length === own.length ? own[at].alt : '', ...picture }))
    : own.map(image => ({ src: sourceOf(image), alt: image.alt }))
  if (chosen && own.length > 1) return { ...options, images, index: own.indexOf(chosen) }
  // One image that names a whole list opens at itself.
  const ownPlace = named.findIndex(({ src }) => src === chosen?.getAttribute('src'))
  return { ...options, images, index: options.index ?? Math.max(0, ownPlace) }
}
