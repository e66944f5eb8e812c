import { check } from '../../core/options/misuse'
import type { PicPreviewImages, PicPreviewPicture } from './types'

/** Brings a URL, a picture or a list of them to a list. A bad entry keeps its place, and shows as failed. */
export function picturesOf(images: PicPreviewImages | null | undefined): PicPreviewPicture[] {
  return [images || []].flat().map((image) => {
    const picture = typeof image === 'string' ? { src: image } : { ...image }
    if (process.env.NODE_ENV !== 'production') {
      check('picture preview', 'images', image, {
        test: () => typeof picture.src === 'string',
        expected: 'a URL, { src, alt }, or a list of them',
      })
    }
    return picture
  })
}
