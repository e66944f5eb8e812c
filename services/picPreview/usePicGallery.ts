import { configOf, labelsOf } from '../../composables/internal/config'
import { callHandler, currentOwner } from '../../composables/internal/owner'
import { useBehaviour } from '../../composables/internal/useBehaviour'
import { contextOf } from '../../composables/internal/vueTree'
import { stopAll } from '../../core/dom/listen'
import type { Stop } from '../../core/dom/listen'
import { observeSize } from '../../core/dom/observeSize'
import { watchGallery } from '../../core/picPreview/gallery'
import { openPicPreview } from './openPicPreview'
import { galleryOptionsOf, previewOptionsOf } from './options'
import type { PicPreviewSource } from './types'

/** Opens the preview from an element's images, and closes it when the element goes. */
export function usePicGallery(el: Element, source: () => PicPreviewSource | boolean | null | undefined): void {
  const owner = currentOwner()
  const context = owner ? contextOf(owner.appContext.app, owner) : undefined
  const stops: Stop[] = []
  let closePreview: Stop | undefined
  let stopObserving: Stop | undefined
  let label = ''

  function open(all: HTMLImageElement[], chosen: HTMLImageElement | undefined): void {
    const options = galleryOptionsOf(previewOptionsOf(source()), all, chosen ?? all[0])
    close()
    // No hook tells a directive that KeepAlive has put its page away, but the element loses its size.
    stopObserving = observeSize(el, 'content-box', () => {
      if (!el.isConnected) close()
    })
    closePreview = openPicPreview({
      ...options,
      onClose(last) {
        unobserve()
        return options.onClose?.(last)
      },
    }, { doc: el.ownerDocument, context, owner })
  }

  function unobserve(): void {
    stopObserving?.()
    stopObserving = undefined
  }

  function close(): void {
    closePreview?.()
    unobserve()
  }

  function undo(): void {
    close()
    stopAll(stops)
  }

  useBehaviour(() => {
    const binding = source()
    if (binding === false || binding === null) return undo()
    // Read here, where a getter of the user's may fail.
    const latest = labelsOf(configOf(context)).viewPicture ?? 'View picture'
    if (latest !== label) stopAll(stops)
    label = latest
    if (stops.length > 0) return
    stops.push(...watchGallery(el, () => label, (all, chosen) => callHandler(owner, open, all, chosen)))
  }, { undo })
}
