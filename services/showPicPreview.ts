import { currentContext } from '../composables/internal/config'
import { currentOwner } from '../composables/internal/owner'
import { openPicPreview } from './picPreview/openPicPreview'
import type { PicPreviewHandle, PicPreviewOptions, PicPreviewProps, PicPreviewSource } from './picPreview/types'

export type { PicPreviewHandle, PicPreviewOptions, PicPreviewProps, PicPreviewSource }

/** Shows pictures over the whole window, in place of any preview that is open. On a server it does nothing. */
export function showPicPreview(source: PicPreviewSource): PicPreviewHandle {
  if (!globalThis.document) return { close: () => {} }
  return { close: openPicPreview(source, { doc: document, context: currentContext(), owner: currentOwner() }) }
}

/** `showPicPreview`, as the plugin puts it on every component. */
export const $picPreview: typeof showPicPreview = showPicPreview
