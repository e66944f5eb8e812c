import { usePicGallery } from '../services/picPreview/usePicGallery'
import type { PicPreviewSource } from '../services/showPicPreview'
import { defineDirective } from './defineDirective'

/** Nothing, the pictures to show in place of the element's own, or the options. `null` and `false` turn it off. */
export type PicPreviewBinding = PicPreviewSource | boolean | null | undefined

/** Opens an image in the picture preview, by pointer or keyboard. On a container, its images are a gallery. */
export const vPicPreview = /* @__PURE__ */ defineDirective<PicPreviewBinding>((el, binding) => {
  usePicGallery(el, () => binding().value)
})
