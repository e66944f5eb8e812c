import type { ImgHTMLAttributes, Ref } from 'vue'
import type { Live, ReadonlyRef, Stoppable } from '../types'

export interface PicPreviewPicture {
  /** The picture's URL. */
  src: string
  /** What it shows, in words. */
  alt?: string
}

/** A URL, a picture with its description, or a list of either. */
export type PicPreviewImages = string | PicPreviewPicture | readonly (string | PicPreviewPicture)[]

export type PicPreviewStatus = 'loading' | 'loaded' | 'error'

export interface UsePicPreviewOptions {
  /**
   * The pictures: a URL, `{ src, alt }`, or a list of either.
   * @default []
   */
  images?: Live<PicPreviewImages>
  /**
   * The picture to show at first, and whenever this changes.
   * @default 0
   */
  index?: Live<number>
  /**
   * Whether the first picture follows the last.
   * @default true
   */
  loop?: Live<boolean>
  /** Called for a click on the stage itself, beside the picture. The end of a drag is no click. */
  onBackdropClick?: (event: MouseEvent) => void
}

export interface UsePicPreviewReturn extends Stoppable {
  /** Bind these to an `<img>` in the stage: they load, centre, fit and move it. */
  imageProps: ReadonlyRef<ImgHTMLAttributes>
  /** All the pictures. */
  pictures: ReadonlyRef<PicPreviewPicture[]>
  /** The place of the one that shows, always within the list. Writable. */
  index: Ref<number>
  /** How far it has loaded. With no pictures it is `'error'`. */
  status: ReadonlyRef<PicPreviewStatus>
  /** Its zoom: from 1, fitted, to 8 or its natural size, whichever is larger. */
  scale: ReadonlyRef<number>
  /** How far it is turned clockwise, in degrees. Each picture starts upright. */
  rotation: ReadonlyRef<number>
  /** Shows the picture before. */
  previous: () => void
  /** Shows the picture after. */
  next: () => void
  /** Zooms in by a step, on the stage's centre. */
  zoomIn: () => void
  /** Zooms out by a step. */
  zoomOut: () => void
  /** Turns the picture further: clockwise, or with a negative number the other way. */
  rotate: (degrees: number) => void
  /** Fits the picture again, upright. */
  reset: () => void
}
