import { toValue } from 'vue'
import type { MaybeRefOrGetter } from 'vue'
import { aFunction, anAmount } from '../core/options/misuse'
import { checkOptions } from './internal/checkOptions'
import { elementsOf } from './internal/elements'
import type {
  PicPreviewImages, PicPreviewPicture, PicPreviewStatus, UsePicPreviewOptions, UsePicPreviewReturn,
} from './picPreview/types'
import { usePicViewer } from './picPreview/usePicViewer'
import type { ElementSource } from './types'

export type { PicPreviewImages, PicPreviewPicture, PicPreviewStatus, UsePicPreviewOptions, UsePicPreviewReturn }

/** A picture viewer with no markup: zoom, pan, pinch, swipe and keys on a stage element of your own. */
export function usePicPreview(
  stage: ElementSource,
  options: MaybeRefOrGetter<UsePicPreviewOptions> = {},
): UsePicPreviewReturn {
  return usePicViewer(() => elementsOf(stage)[0], () => {
    const current = toValue(options) ?? {}
    if (process.env.NODE_ENV !== 'production') {
      checkOptions('usePicPreview', current, { index: anAmount, onBackdropClick: aFunction })
    }
    return current
  })
}
