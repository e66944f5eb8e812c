import { effectScope, h, proxyRefs } from 'vue'
import type { AppContext } from 'vue'
import { drawPicPreview } from '../../components/drawPicPreview'
import { checkOptions } from '../../composables/internal/checkOptions'
import { configOf, containerOf } from '../../composables/internal/config'
import { callHandler } from '../../composables/internal/owner'
import type { Owner } from '../../composables/internal/owner'
import { picturesOf } from '../../composables/picPreview/pictures'
import { usePicViewer } from '../../composables/picPreview/usePicViewer'
import { openModal } from '../../core/layer/openModal'
import { lockScroll } from '../../core/layer/scrollLock'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { aFunction, anAmount, warn } from '../../core/options/misuse'
import { mountContent } from '../mountContent'
import type { PicPreviewOptions, PicPreviewSource } from '../showPicPreview'

/** Brings the forms of a call or a binding to one, with the pictures under `images`. */
export function previewOptionsOf(source: PicPreviewSource | true | undefined): PicPreviewOptions {
  const options = (typeof source === 'string' || Array.isArray(source) || (source as { src?: string })?.src
    ? { images: source }
    : source ?? {}) as PicPreviewOptions
  // A copy, since the caller's list may change while the preview is open.
  return { ...options, images: [options.images || options.imageUrl || []].flat() }
}

let closeLast: Stop | undefined

/** Opens the preview in a document, in place of any that is open. Returns the way to close it. */
export function openPicPreview(options: PicPreviewOptions, doc: Document, context: AppContext | undefined, owner: Owner): Stop {
  const stops: Stop[] = []
  const close = (): void => stopAll(stops)
  const isEmpty = !picturesOf(options.images)[0]
  if (process.env.NODE_ENV !== 'production') {
    checkOptions('picture preview', options, { index: anAmount, onClose: aFunction })
    if (isEmpty) warn('picture preview: there is no picture to show. Pass a URL or a list, by itself or as "images".')
  }
  if (isEmpty) return close

  closeLast?.()
  const config = configOf(context)
  const dialog = containerOf(config.container, doc).appendChild(doc.createElement('dialog'))
  dialog.dataset.knackPicPreview = ''
  dialog.setAttribute('aria-label', config.labels?.picturePreview ?? 'Picture preview')
  // A click on the picture must leave the focus where the keys are heard.
  dialog.tabIndex = -1
  dialog.style.cssText = 'inset:0;width:auto;height:auto;max-width:none;max-height:none;margin:0;border:0;overflow:hidden;'
    + '-webkit-user-select:none;user-select:none;background:var(--knack-pic-backdrop,#000d)'
  dialog.style.background = options.background || dialog.style.background

  // Detached, so that the preview outlives the component that called for it.
  const scope = effectScope(true)
  const viewer = scope.run(() => usePicViewer(() => dialog, () => ({ ...options, onBackdropClick: close })))!
  const custom = config.components?.picPreview
  const unmount = mountContent(dialog, context, () =>
    custom ? h(custom, { viewer: proxyRefs(viewer), close }) : drawPicPreview(viewer, close, config.labels))

  stops.push(lockScroll(doc, true), openModal(dialog, close), unmount, () => {
    scope.stop()
    dialog.remove()
    closeLast = undefined
    callHandler(owner, options.onClose, viewer.index.value)
  })
  return closeLast = close
}
