import { effectScope, h, proxyRefs } from 'vue'
import type { AppContext, VNodeChild } from 'vue'
import { drawPicPreview } from '../../components/drawPicPreview'
import { checkOptions } from '../../composables/internal/checkOptions'
import { configOf, containerOf, labelsOf } from '../../composables/internal/config'
import { mountContent } from '../../composables/internal/mountContent'
import { reportError } from '../../composables/internal/owner'
import type { Owner } from '../../composables/internal/owner'
import { portalsOf } from '../../composables/internal/portals'
import { routerIn } from '../../composables/internal/router'
import { ownerIn } from '../../composables/internal/vueTree'
import { picturesOf } from '../../composables/picPreview/pictures'
import type { UsePicPreviewReturn } from '../../composables/picPreview/types'
import { usePicViewer } from '../../composables/picPreview/usePicViewer'
import { isDeparture } from '../../core/dialog/isDeparture'
import { presentDialog } from '../../core/dialog/presentDialog'
import type { PresentedDialog } from '../../core/dialog/presentDialog'
import type { Stop } from '../../core/dom/listen'
import { aFunction, anAmount, warn } from '../../core/options/misuse'
import { addHistoryEntry } from '../../core/picPreview/historyEntry'
import { previewOptionsOf } from './options'
import type { PicPreviewOptions, PicPreviewSource } from './types'

/** Where a preview opens, and on whose behalf. */
export interface Caller {
  doc: Document
  context: AppContext | undefined
  owner: Owner
}

const DIALOG_STYLE = 'inset:0;width:auto;height:auto;max-width:none;max-height:none;margin:0;border:0;overflow:hidden;'
  + '-webkit-user-select:none;user-select:none;pointer-events:auto;background:var(--knack-pic-backdrop,#000d)'

/** Takes away, with no transition, the preview that is open or leaving. */
let dropLastPreview: Stop | undefined

function createDialog(doc: Document, background: string | undefined): HTMLDialogElement {
  const dialog = doc.createElement('dialog')
  dialog.dataset.knackPicPreview = ''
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

/** Opens the preview, in place of any that is open. Returns the way to close it. If opening fails, it is closed. */
export function openPicPreview(source: PicPreviewSource, caller: Caller): Stop {
  const { doc, context } = caller
  const owner = caller.owner ?? ownerIn(context)
  /** Each step of opening adds the way to take it back. They run from the last to the first. */
  const undos: Stop[] = []
  /** What follows at once when it starts to leave. */
  const farewells: Stop[] = []
  let presented: PresentedDialog | undefined

  async function attempt(task: () => unknown): Promise<void> {
    try {
      await task()
    }
    catch (error) {
      reportError(owner, error)
    }
  }

  function drop(): void {
    if (dropLastPreview === drop) dropLastPreview = undefined
    presented = undefined
    for (const task of [...undos.splice(0).reverse(), ...farewells.splice(0)]) void attempt(task)
  }

  function close(): void {
    const leave = presented?.leave
    presented = undefined
    if (leave) void attempt(() => leave(drop))
    for (const task of farewells.splice(0)) void attempt(task)
  }

  function startViewer(dialog: HTMLElement, options: PicPreviewOptions): UsePicPreviewReturn {
    // Detached, so that the preview outlives the component that called for it.
    const scope = effectScope(true)
    const viewer = scope.run(() => usePicViewer(() => dialog, () => ({ ...options, onBackdropClick: close })))!
    const { onClose } = options
    if (typeof onClose === 'function') farewells.push(() => onClose(viewer.index.value))
    undos.push(() => scope.stop())
    return viewer
  }

  function open(): void {
    const options = previewOptionsOf(source)
    if (!hasPictures(options)) return
    dropLastPreview?.()
    dropLastPreview = drop

    const config = configOf(context)
    const dialog = createDialog(doc, options.background)
    const viewer = startViewer(dialog, options)
    const custom = config.components?.picPreview
    const draw = (): VNodeChild => {
      const labels = labelsOf(config)
      // The dialog is around what is drawn, and its name follows the language too.
      dialog.setAttribute('aria-label', labels.picturePreview ?? 'Picture preview')
      return custom ? h(custom, { viewer: proxyRefs(viewer), close }) : drawPicPreview(viewer, close, labels)
    }
    containerOf(config.container, doc).append(dialog)
    undos.push(() => dialog.remove())
    undos.push(mountContent(dialog, context, draw, drop))
    presented = presentDialog(dialog, {
      ask: close,
      onNavigate: navigation => isDeparture(navigation) && close(),
      portals: portalsOf(null, dialog),
      lock: { hidesPage: true },
    })
    undos.push(presented.stop)
    const win = doc.defaultView
    if (options.history && win) farewells.unshift(addHistoryEntry(win, close, routerIn(context)))
  }

  try {
    open()
  }
  catch (error) {
    drop()
    reportError(owner, error)
  }
  return close
}
