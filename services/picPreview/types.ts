import type { ShallowUnwrapRef } from 'vue'
import type { PicPreviewImages, UsePicPreviewReturn } from '../../composables/picPreview/types'

export interface PicPreviewOptions {
  /** The pictures: a URL, `{ src, alt }`, or a list of either. */
  images?: PicPreviewImages
  /** Another name for `images`. */
  imageUrl?: PicPreviewImages
  /**
   * The picture to open at.
   * @default 0
   */
  index?: number
  /**
   * Whether the first picture follows the last.
   * @default true
   */
  loop?: boolean
  /** The CSS background behind the picture. Without it, the variable `--knack-pic-backdrop`, or near black. */
  background?: string
  /**
   * Whether the browser's Back closes the preview and stays on the page.
   * @default false
   */
  history?: boolean
  /** Called once as the preview closes, with the place of the picture that showed last. */
  onClose?: (index: number) => void
}

/** The pictures alone, or the options. */
export type PicPreviewSource = PicPreviewImages | PicPreviewOptions

export interface PicPreviewHandle {
  /** Closes the preview, if it is still open. */
  close: () => void
}

/** What your own `components.picPreview` is given. */
export interface PicPreviewProps {
  /** The result of `usePicPreview` on the dialog, with its refs unwrapped. */
  viewer: ShallowUnwrapRef<UsePicPreviewReturn>
  /** Closes the preview. */
  close: () => void
}
