import { effectScope, h, proxyRefs } from 'vue'
import type { AppContext, VNodeChild } from 'vue'
import { drawPicPreview } from '../../components/drawPicPreview'
import { checkOptions } from '../../composables/internal/checkOptions'
import { configOf, containerOf } from '../../composables/internal/config'
import { mountContent } from '../../composables/internal/mountContent'
import { callHandler, reportError } from '../../composables/internal/owner'
import type { Owner } from '../../composables/internal/owner'
import { picturesOf } from '../../composables/picPreview/pictures'
import type { UsePicPreviewReturn } from '../../composables/picPreview/types'
import { usePicViewer } from '../../composables/picPreview/usePicViewer'
import type { Stop } from '../../core/dom/listen'
import { openModal } from '../../core/layer/openModal'
import { lockScroll } from '../../core/stack/modal/scrollLock'
import { aFunction, anAmount, warn } from '../../core/options/misuse'
import { previewOptionsOf } from './options'
import type { PicPreviewOptions, PicPreviewSource } from './types'

/** Where a preview opens, and on whose behalf. */
export interface Caller {
  doc: Document
  context: AppContext | undefined
  owner: Owner
}

const DIALOG_STYLE = 'inset:0;width:auto;height:auto;max-width:none;max-height:none;margin:0;border:0;overflow:hidden;'
  + '-webkit-user-select:none;user-select:none;background:var(--knack-pic-backdrop,#000d)'

let closeOpenPreview: Stop | undefined

function createDialog(doc: Document, label: string, background: string | undefined): HTMLDialogElement {
  const dialog = doc.createElement('dialog')
  dialog.dataset.knackPicPreview = ''
  dialog.setAttribute('aria-label', label)
  // A click on the picture must leave the focus where the keys are heard.
  dialog.tabIndex = -1
  dialog.style.cssText = DIALOG_STYLE
  if (background) dialog.style.background = background
  return dialog
}

function hasPictures(options: PicPreviewOptions): boolean {
  const isEmpty = picturesOf(options.images).length === 0
  if (process.env.NODE_ENV !== 'production') {
    checkOptions('picture preview', options, { index: anAmount, onClose: aFunction })
    if (isEmpty) warn('picture preview: there is no picture to show. Pass a URL or a list, by itself or as "images".')
  }
  return !isEmpty
}

/** A call from outside any component has no owner, but its app's handler must hear of a failure all the same. */
function report({ owner, context }: Caller, error: unknown): void {
  const appHandler = context?.config.errorHandler
  if (!owner && appHandler) callHandler(null, appHandler, error, null, 'picture preview')
  else reportError(owner, error)
}

/** Opens the preview, in place of any that is open. Returns the way to close it. If opening fails, it is closed. */
export function openPicPreview(source: PicPreviewSource, caller: Caller): Stop {
  const { doc, context } = caller
  /** Each step of opening adds the way to take it back. They run from the last to the first. */
  const undos: Stop[] = []

  async function attempt(task: () => unknown): Promise<void> {
    try {
      await task()
    }
    catch (error) {
      report(caller, error)
    }
  }

  function close(): void {
    if (closeOpenPreview === close) closeOpenPreview = undefined
    for (const undo of undos.splice(0).reverse()) void attempt(undo)
  }

  function startViewer(dialog: HTMLElement, options: PicPreviewOptions): UsePicPreviewReturn {
    // Detached, so that the preview outlives the component that called for it.
    const scope = effectScope(true)
    const viewer = scope.run(() => usePicViewer(() => dialog, () => ({ ...options, onBackdropClick: close })))!
    const { onClose } = options
    if (typeof onClose === 'function') undos.push(() => onClose(viewer.index.value))
    undos.push(() => scope.stop())
    return viewer
  }

  function open(): void {
    const options = previewOptionsOf(source)
    if (!hasPictures(options)) return
    closeOpenPreview?.()
    closeOpenPreview = close

    const config = configOf(context)
    const dialog = createDialog(doc, config.labels?.picturePreview ?? 'Picture preview', options.background)
    const viewer = startViewer(dialog, options)
    const custom = config.components?.picPreview
    const draw = (): VNodeChild =>
      custom ? h(custom, { viewer: proxyRefs(viewer), close }) : drawPicPreview(viewer, close, config.labels)
    containerOf(config.container, doc).append(dialog)
    undos.push(() => dialog.remove())
    undos.push(mountContent(dialog, context, draw, close))
    undos.push(lockScroll(doc, true))
    undos.push(openModal(dialog, { ask: close }).stop)
  }

  try {
    open()
  }
  catch (error) {
    close()
    report(caller, error)
  }
  return close
}
